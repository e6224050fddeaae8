import type { Status } from './tables/cell-values.js';
import { COLUMNS } from './tables/columns.js';
import { statusOrStage } from './tables/row-fields.js';
import { hasColumns, tableFormat } from './tables/table-format.js';
import type { TableRow } from './tables/table-row.js';

const WHOLE = /^(1([.,]0+)?|100([.,]0+)?\s?%?)$/;
const NOTHING = /^(0([.,]0+)?\s?%?)?$/;

export const outlook = tableFormat<'progress'>({
  name: 'outlook',
  score: hasColumns('subject duedate percentcomplete', 'betreff falligam percenterledigt'),
  header: "Outlook's Subject, Due Date and % Complete",
  layout: {
    columns: {
      ...COLUMNS,
      title: 'subject betreff',
      completed: 'status',
      progress: 'percentcomplete percenterledigt',
    },
    ignoredColumns: 'schedulepriority scheduleprioritat',
    // Outlook's own value for no date is the first day of 4501.
    unset: /^(0|false|falsch|aus|normal|none|keine angabe|ohne|0?1[./]0?1[./]4501|4501-01-01)$/i,
    label: /[^;]+/g,
    status,
  },
});

function status(row: TableRow<'progress'>): Status | undefined {
  const progress = row.cell('progress');
  if (WHOLE.test(progress)) return 'done';
  if (!NOTHING.test(progress)) row.note('Progress', progress);
  return statusOrStage(row);
}
