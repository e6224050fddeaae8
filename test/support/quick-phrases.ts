/** Invented, model-labelled lines for quick add, typed at 10:00 UTC on Tuesday 22 December 2026. */

const lines = (text: string) => text.trim().split('\n');

/** Titles that hold no date of their own. */
export const UNDATED = lines(`
Sell 3 second-hand bikes
Steep tea 4 minutes
Book 10 day cruise
Get a week pass for the gym
Look at 2 sofas
Record Monday Night Football
Compare Cyber Monday deals
Learn Yesterday on the piano
Edit "see you tomorrow" scene
Rename 'every Monday' playlist
Delete “due Friday” column
Document the \`at 5pm\` option
Plank 60 seconds
Write 30 day review
Try the 7 minute workout
Renew 12 month contract
Buy 24 hour timer
Order a year planner
Ask about a month of leave
Meditate for 10 minutes
Rent a van for 3 days
Marinate chicken 2 hours
Aim at 5 new clients
Stop at 2 shops
Set the thermostat at 19
Bake at 180
Price the lamp at 4.50
Cancel Sunday Times subscription
Make Sunday roast
Plan Friday drinks
Prepare Monday meeting agenda
Work on Thursday presentation
Watch Freaky Friday
Save up for Black Friday
shop on black friday
Good Friday
Listen to Ruby Tuesday
Cancel USA Today
Rent Tomorrow Never Dies
Watch The Day After Tomorrow
Read Around the World in 80 Days
Watch 28 Days Later
Watch Friday the 13th
Watch High Noon
Read Midnight Library
Tomorrow is another day poster
Today Show tickets
Saturday Night Fever soundtrack
Wednesday Addams costume
Print today's crossword
Check tomorrow's forecast
Type up notes from Monday
Move the dentist to Thursday
Think about tomorrow
File minutes of 4 January
Email April about the lease
Lunch with June
Buy August a present
March for science poster
These 2 may need repair
Plan May half term
Send March 2026 statement
Find invoice from 3 March
Restore backup 2024-03-01
Study for the SAT
Dry the tent in the sun
Fix the sat nav
Read John 3:16
Mix resin 2:1
Build the 1:72 model
Run a mile in 6:30
Book the 7:45 train
Move the 3pm call
Cancel Friday 3pm meeting
Buy 3/4 inch screws
Upgrade to 2.10
Call 555-1234
Read pages 10-12
Check 24/7 support
Get a 9-5 job
Write the monthly newsletter
Daily standup notes
Switch the plan to yearly
Renew Publishers Weekly
Ask about bi-weekly pay
Take tablets twice daily
Find out why the job fails every Monday
Ask if the pool is open on Sunday
Tell Sam the party is on Friday
Clean every window
Thank each guest
Buy everyday shoes
Meet on the 3rd floor
Read the 2nd chapter
Buy night cream
Plan movie night
Write morning pages
Golf Saturday or Sunday
Freeze deploys until Friday
Open report-2027-01-05.pdf
Wipe the 27" monitor
Fix  two  spaces , and a comma,
Plan next week's menu
Do it now
Sort last week
Ask to be paid bi-weekly
Buy tickets for Sunday matinee
Sort out Monday blues playlist
Prepare for Thursday's exam
Download Manic Monday
Finish Tuesdays with Morrie
Return Sunday Bloody Sunday vinyl
Get 2 day shipping
Pay 6 months rent upfront
Learn Spanish in 30 days book
Practise 15 min a day
Sell shares at 12
Set the volume at 7
Leave tyre pressure at 32
Buy a Sat Nav
Pick up Mr May's parcel
Email the May 2027 forecast
Organise September 11 memorial
Buy 4th of July decorations
Celebrate Cinco de Mayo
Update the daily
Clean the 2nd floor toilets
Fix the midnight bug
Ask Tom what he did yesterday
Reply to the email Kate sent on Monday
Summarise the call we had today
Look into outage reported at 3am
Change opening hours to 9am-5pm
Set alarm for 6am
Write blog post: Why I run every day
Idea: a photo every day challenge
Live for today
Call it a day
Seize the day
Buy one a day vitamins
Read Psalm 23:30
Order size 10 May dress
Rewatch Any Given Sunday
Make shop closed on Sundays sign
Mark every 5th page
Inspect each second floor window
`);

/** The text, its title, its due date and any rule. */
export const DATED = lines(`
Feed the cat today | Feed the cat | 2026-12-22
Feed the cat tomorrow | Feed the cat | 2026-12-23
feed the cat tmrw | feed the cat | 2026-12-23
FEED THE CAT TOMORROW | FEED THE CAT | 2026-12-23
Feed the cat Tomorrow | Feed the cat | 2026-12-23
Bins out tonight | Bins out | 2026-12-22
Bins out tonight at 8 | Bins out | 2026-12-22T20:00
Ring Gran this evening at 7 | Ring Gran | 2026-12-22T19:00
Swim tomorrow morning | Swim | 2026-12-23
Swim tomorrow morning at 6 | Swim | 2026-12-23T06:00
Ring the bank (Friday) | Ring the bank | 2026-12-25
Ring the bank [tomorrow 9am] about fees | Ring the bank about fees | 2026-12-23T09:00
Friday: ring the bank | ring the bank | 2026-12-25
Today - sweep up | sweep up | 2026-12-22
Tomorrow, sweep up | sweep up | 2026-12-23
tomorrow sweep up | sweep up | 2026-12-23
On Monday ring the bank | ring the bank | 2026-12-28
At 5pm lock up | lock up | 2026-12-22T17:00
Sweep up, tomorrow | Sweep up | 2026-12-23
Sweep up - tomorrow | Sweep up | 2026-12-23
Sweep up tomorrow. | Sweep up | 2026-12-23
Sweep up tomorrow! | Sweep up! | 2026-12-23
Sweep  up , then mop tomorrow | Sweep  up , then mop | 2026-12-23
Call Ann tomorrow about the lease | Call Ann about the lease | 2026-12-23
Call Ann on Thursday to say thanks | Call Ann to say thanks | 2026-12-24
Call Ann Thursday | Call Ann | 2026-12-24
Haircut Thursday | Haircut | 2026-12-24
Haircut thu | Haircut | 2026-12-24
Haircut on sat | Haircut | 2026-12-26
Haircut sat 10am | Haircut | 2026-12-26T10:00
Haircut this Thursday | Haircut | 2026-12-24
Haircut next Monday | Haircut | 2026-12-28
Haircut Wednesday next week | Haircut | 2026-12-30
Movie night Saturday | Movie night | 2026-12-26
Essay due Monday | Essay | 2026-12-28
Essay due by 8 Jan | Essay | 2027-01-08
Essay due yesterday | Essay | 2026-12-21
Send the form by Friday | Send the form | 2026-12-25
Send the form before Thursday | Send the form | 2026-12-24
Renew the lease 4 Jan | Renew the lease | 2027-01-04
Renew the lease Jan 4 | Renew the lease | 2027-01-04
Renew the lease on January 4th | Renew the lease | 2027-01-04
Renew the lease on the 4th of January | Renew the lease | 2027-01-04
Renew the lease March 3, 2028 | Renew the lease | 2028-03-03
Renew the lease Monday 4 January | Renew the lease | 2027-01-04
Renew the lease 2027-05-06 | Renew the lease | 2027-05-06
Renew the lease 2027-05-06 14:30 | Renew the lease | 2027-05-06T14:30
Renew the lease 2027-05-06T14:30 | Renew the lease | 2027-05-06T14:30
Pay the card on the 15th | Pay the card | 2027-01-15
Chase the order in 3 days | Chase the order | 2026-12-25
Chase the order in two weeks | Chase the order | 2027-01-05
Chase the order in a month | Chase the order | 2027-01-22
Chase the order next week | Chase the order | 2026-12-29
Chase the order next month | Chase the order | 2027-01-22
Chase the order the day after tomorrow | Chase the order | 2026-12-24
Check the oven in 20 minutes | Check the oven | 2026-12-22T10:20
Check the oven in an hour | Check the oven | 2026-12-22T11:00
Check the oven in half an hour | Check the oven | 2026-12-22T10:30
Collect Sam at 3 | Collect Sam | 2026-12-22T15:00
Collect Sam at 3 tomorrow | Collect Sam | 2026-12-23T15:00
Collect Sam tomorrow at 3 from school | Collect Sam from school | 2026-12-23T15:00
Collect Sam at 9 | Collect Sam | 2026-12-23T09:00
Lunch at noon | Lunch | 2026-12-22T12:00
Lunch at 12:30 with Kim | Lunch with Kim | 2026-12-22T12:30
Dinner 7pm | Dinner | 2026-12-22T19:00
Dinner at 7.30pm | Dinner | 2026-12-22T19:30
Dinner at 7 p.m. | Dinner | 2026-12-22T19:00
Dinner @ 7pm | Dinner | 2026-12-22T19:00
Review 14:00 | Review | 2026-12-22T14:00
Webinar tomorrow 3pm EST | Webinar | 2026-12-23T20:00
Workshop Thursday 1-4pm | Workshop | 2026-12-24T13:00
Workshop Thursday 11-1pm | Workshop | 2026-12-24T11:00
Workshop tomorrow from 9am to 11am | Workshop | 2026-12-23T09:00
Workshop tomorrow 14:00–15:30 | Workshop | 2026-12-23T14:00
Look at 2 sofas tomorrow | Look at 2 sofas | 2026-12-23
Steep tea 4 minutes at 4pm | Steep tea 4 minutes | 2026-12-22T16:00
Return Cyber Monday order on Thursday | Return Cyber Monday order | 2026-12-24
Edit "next Friday" scene tomorrow | Edit "next Friday" scene | 2026-12-23
Rent a van tomorrow for 3 days | Rent a van for 3 days | 2026-12-23
Check in tomorrow | Check in | 2026-12-23
Stretch daily | Stretch | 2026-12-22 | FREQ=DAILY
Stretch every morning at 6 | Stretch | 2026-12-23T06:00 | FREQ=DAILY
Lock up every night at 10 | Lock up | 2026-12-22T22:00 | FREQ=DAILY
Run every day for 30 minutes | Run for 30 minutes | 2026-12-22 | FREQ=DAILY
Eye drops every day for 5 days | Eye drops | 2026-12-22 | FREQ=DAILY;COUNT=5
Eye drops daily for two weeks | Eye drops | 2026-12-22 | FREQ=DAILY;COUNT=14
Eye drops every other day for 10 days | Eye drops | 2026-12-22 | FREQ=DAILY;INTERVAL=2;UNTIL=20261231
Physio every Monday for 6 weeks | Physio | 2026-12-28 | FREQ=WEEKLY;BYDAY=MO;COUNT=6
Physio every Mon and Thu for 2 weeks | Physio | 2026-12-24 | FREQ=WEEKLY;BYDAY=MO,TH;UNTIL=20270106
Every Thursday put the bins out | put the bins out | 2026-12-24 | FREQ=WEEKLY;BYDAY=TH
Write the weekly report every Friday at 4pm | Write the weekly report | 2026-12-25T16:00 | FREQ=WEEKLY;BYDAY=FR
Standup every weekday until Jan 15 | Standup | 2026-12-22 | FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR;UNTIL=20270115
Descale every 3 months from 4 Jan | Descale | 2027-01-04 | FREQ=MONTHLY;INTERVAL=3
Read the meter every month on the 31st | Read the meter | 2026-12-31 | FREQ=MONTHLY;BYMONTHDAY=-1
Read the meter every 30th | Read the meter | 2026-12-30 | FREQ=MONTHLY;BYMONTHDAY=28,29,30;BYSETPOS=-1
Payroll every 15th and 30th | Payroll | 2026-12-30 | FREQ=MONTHLY;BYMONTHDAY=15,28,29,30;BYSETPOS=1,-1
Close the books on the last day of each month | Close the books | 2026-12-31 | FREQ=MONTHLY;BYMONTHDAY=-1
Pay the nanny on the 5th of every month | Pay the nanny | 2027-01-05 | FREQ=MONTHLY;BYMONTHDAY=5
Book club first Monday of every month | Book club | 2027-01-04 | FREQ=MONTHLY;BYDAY=1MO
Back up weekly on Sunday | Back up | 2026-12-27 | FREQ=WEEKLY
Send a card every March 9 | Send a card | 2027-03-09 | FREQ=YEARLY;BYMONTH=3;BYMONTHDAY=9
Dentist appt Jan 12 @ 2:30pm | Dentist appt | 2027-01-12T14:30
Pick up dry cleaning tomorrow after work | Pick up dry cleaning after work | 2026-12-23
Email Priya the slides by tomorrow noon | Email Priya the slides | 2026-12-23T12:00
Submit timesheet by 5pm Friday | Submit timesheet | 2026-12-25T17:00
Flight to Oslo on 14 Feb at 06:45 | Flight to Oslo | 2027-02-14T06:45
Mum's birthday March 3rd | Mum's birthday | 2027-03-03
Fly to Paris Friday | Fly to Paris | 2026-12-25
Team lunch next Wednesday at 1 | Team lunch | 2026-12-30T13:00
Tomorrow 8am gym | gym | 2026-12-23T08:00
Tomorrow Call the plumber | Call the plumber | 2026-12-23
Remind Joe on Monday that rent is late | Remind Joe that rent is late | 2026-12-28
Check if the parcel came tomorrow | Check if the parcel came | 2026-12-23
Decide what to cook tonight | Decide what to cook | 2026-12-22
Water ferns every 4 days starting Thursday | Water ferns | 2026-12-24 | FREQ=DAILY;INTERVAL=4
Yoga every Tuesday and Thursday at 6:30pm | Yoga | 2026-12-22T18:30 | FREQ=WEEKLY;BYDAY=TU,TH
Pay cleaner every two weeks on Friday | Pay cleaner | 2026-12-25 | FREQ=WEEKLY;INTERVAL=2;BYDAY=FR
Vitamins every day at 8am for a month | Vitamins | 2026-12-23T08:00 | FREQ=DAILY;UNTIL=20270122
Backup monthly on the 1st | Backup | 2027-01-01 | FREQ=MONTHLY
Change filter (every 3 months) | Change filter | 2026-12-22 | FREQ=MONTHLY;INTERVAL=3
Every Sunday: meal prep | meal prep | 2026-12-27 | FREQ=WEEKLY;BYDAY=SU
Retro on the last Friday of every month at 3pm | Retro | 2026-12-25T15:00 | FREQ=MONTHLY;BYDAY=-1FR
Renew domain every year on 5 June | Renew domain | 2027-06-05 | FREQ=YEARLY;BYMONTH=6;BYMONTHDAY=5
Pay rent on the 1st every month | Pay rent | 2027-01-01 | FREQ=MONTHLY
Take a break in 45 mins | Take a break | 2026-12-22T10:45
Follow up in 1 week | Follow up | 2026-12-29
Call Dr. Lee on Mon. at 9 | Call Dr. Lee | 2026-12-28T09:00
Interview Thu 10-11am with Acme | Interview with Acme | 2026-12-24T10:00
Buy 2 second-hand desks on Saturday | Buy 2 second-hand desks | 2026-12-26
Watch Saturday Night Live tomorrow | Watch Saturday Night Live | 2026-12-23
Prepare Monday's agenda today | Prepare Monday's agenda | 2026-12-22
Tax return (due 31 Jan) | Tax return | 2027-01-31
Do the washing this weekend | Do the washing | 2026-12-26
Vet — tomorrow, 4pm | Vet | 2026-12-23T16:00
Get the kids' coats tomorrow at Sam's | Get the kids' coats at Sam's | 2026-12-23
Put the heating on tomorrow | Put the heating on | 2026-12-23
Meet Ola at Joe's tomorrow | Meet Ola at Joe's | 2026-12-23
Go to the doctor's Friday | Go to the doctor's | 2026-12-25
Buy vitamin A tomorrow | Buy vitamin A | 2026-12-23
Call her tomorrow | Call her | 2026-12-23
Party Dec 31 9pm | Party | 2026-12-31T21:00
Pay the sitter every last day of every month | Pay the sitter | 2026-12-31 | FREQ=MONTHLY;BYMONTHDAY=-1
Get the car serviced on Monday | Get the car serviced | 2026-12-28
`);
