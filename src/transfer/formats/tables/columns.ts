import { columnKey, type Table } from '../parsing/table.js';

const STATUS = 'status state statut etat estado';

/** Each column's names, the likeliest first: English, then German, French and Spanish, without accents. */
export const COLUMNS = {
  title: `title task taskname todo subject summary content name item
    titel aufgabe aufgaben aufgabenname betreff titre tache taches objet nom titulo tarea tareas asunto nombre`,
  completed: `completed done complete iscompleted checked finished
    erledigt fertig abgeschlossen termine terminee fait faite
    hecho hecha completado completada terminado terminada ${STATUS} percentcomplete percenterledigt`,
  due: `due duedate dueon dueat dueby deadline
    fallig faellig falligam faelligam falligkeit falligkeitsdatum frist termin echeance datedecheance datelimite
    vencimiento fechadevencimiento fechalimite vence plazo date datum fecha`,
  start: `start startdate starton startat starts begin begindate
    beginn beginntam startdatum anfang debut datededebut inicio fechadeinicio comienzo`,
  priority: 'priority prio importance prioritat prioritaet wichtigkeit priorite prioridad',
  labels: `labels tags label tag categories category
    kategorien kategorie schlagworter etiquettes etiquette categorie etiquetas etiqueta categorias categoria`,
  list: 'list project listname projectname liste projekt projet lista proyecto',
  notes: `notes note description details
    notizen notiz beschreibung bemerkung bemerkungen remarques remarque notas nota descripcion`,
  recurrence: 'recurrence repeat repeats rrule wiederholung repetition repeticion',
  repeatFrom: 'repeatfrom',
  timeZone: 'timezone zeitzone fuseauhoraire zonahoraria',
  id: 'id taskid',
  parent: 'parentid parent',
  createdAt: `createdat created createdon createddate datecreated createdtime
    erstellt erstelltam creele datedecreation creado creada fechadecreacion`,
  completedAt: `completedat completedon completeddate datecompleted completiondate completedtime
    erledigtam abgeschlossenam terminele faitle datedachevement completadoel fechadefinalizacion`,
  comments: 'comments comment kommentare kommentar commentaires commentaire comentarios comentario',
};

export type Column = keyof typeof COLUMNS;

/** The names of a format's columns, with white space between them. */
export type ColumnNames<Own extends string = never> = Partial<Record<Column | Own, string>>;

/** Text as it is compared with a known word: in lower case, with no accents. */
export function normaliseWord(text: string): string {
  return text.slice(0, 200).trim().toLowerCase().normalize('NFKD').replace(/\p{M}/gu, '');
}

export function toColumnKeys(names: string[]): string[] {
  return names.map((name) => columnKey(normaliseWord(name).replace('%', 'percent')));
}

/** Where each known column is in a header. */
export function locateColumns<Name extends string>(
  header: string[],
  columns: Partial<Record<Name, string>>,
): Map<Name, number> {
  const keys = toColumnKeys(header);
  const found = new Map<Name, number>();
  for (const column of Object.keys(columns) as Name[]) {
    const name = columns[column]?.split(/\s+/).find((candidate) => keys.includes(candidate));
    if (name) found.set(column, keys.indexOf(name));
  }
  return found;
}

export function looksLikeDate(cell: string): boolean {
  return /\d{4}|\d[./]\d+[./]\d/.test(cell);
}

/** A column named Completed or Done may hold dates, and stand beside the one that holds the status. */
export function separateStatusFromDates({ names, rows }: Table, columns: Map<string, number>): void {
  const [completed, status] = [
    columns.get('completed'),
    locateColumns(names, { status: STATUS }).get('status'),
  ];
  if (completed === undefined || status === undefined || status === completed) return;
  const first = rows.find(({ cells }) => cells[completed])?.cells[completed];
  if (first !== undefined && (!looksLikeDate(first) || columns.has('completedAt'))) return;
  if (first !== undefined) columns.set('completedAt', completed);
  columns.set('completed', status);
}
