function toWordSet(words: string): ReadonlySet<string> {
  return new Set(words.split(/\s+/));
}

/** A date after one of these is a topic of the title: "the 5pm", "notes from Monday". */
export const WORDS_BEFORE_NOUN =
  toWordSet(`the a an my your his our their its each every any some no last next first
  second third fourth of for about to from since until till through after than as like into with without
  between per re vs versus via on at by called named titled word`);

/** A date after one of these is part of a statement, even with "on" or "at": "the party is on Friday". */
export const STATEMENT_WORDS =
  toWordSet(`is are was were be been isn't aren't wasn't not never or nor but except only once
  twice times almost nearly it's that's what's`);

/** These begin a clause, and a date inside one belongs to it: "ask why it fails on Monday". */
export const CLAUSE_OPENERS = toWordSet('if whether why what who which when where how because');

/** These begin a new phrase, so a date before one is a due date: "Call tomorrow about the bill". */
export const PHRASE_OPENERS =
  toWordSet(`to about with without for at in on from and then re regarding before after if so
  because via over by near during while when unless please using as around sharp that`);

/** A date before one of these is the subject of the sentence: "Tomorrow is another day". */
export const WORDS_AFTER_SUBJECT =
  toWordSet(`is was are were will would has had can could may might should never
  always of or and vs only comes works looks seems counts`);

/** A capitalised word after one of these is a person, and so no part of a title: "Call Ann Friday". */
export const WORDS_BEFORE_PERSON =
  toWordSet(`call phone ring text email mail message ping ask tell remind meet visit pay
  thank invite interview help with up dr mr mrs ms aunt uncle`);

/** A day's name after one of these is a holiday or a custom: "Black Friday". */
export const HOLIDAY_PREFIXES =
  toWordSet(`black cyber good easter palm ash shrove maundy holy whit super fat giving
  casual taco patch meatless throwback pancake`);

/** A capitalised word after one of these and "to" is a place: "Fly to Paris Friday". */
export const TRAVEL_WORDS = toWordSet('go fly drive travel ride cycle walk head move flight train bus trip');

/** After one of these, "at 7" is a level or a price. */
export const VALUE_VERBS = toWordSet('set sell price value cap keep hold rate bid peg');

/** Past tenses that do not end in "ed". */
export const IRREGULAR_PAST =
  toWordSet(`sent had did made came went got gave took said told wrote bought sold paid
  saw met found lost broke spoke began held heard kept written taken given seen`);

/** The word before one of these is a verb: "Call the plumber". */
export const WORDS_AFTER_VERB = toWordSet('the a an my our some up out');
