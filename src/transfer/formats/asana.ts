import { hasColumns, tableFormat } from './tables/table-format.js';
import type { TableRow } from './tables/table-row.js';

export const asana = tableFormat({
  name: 'asana',
  score: hasColumns('taskid createdat completedat lastmodified name', 'taskid name sectioncolumn'),
  header: "Asana's Task ID, Created At, Completed At, Last Modified and Name",
  layout: {
    columns: {
      title: 'name',
      createdAt: 'createdat',
      completedAt: 'completedat',
      start: 'startdate',
      due: 'duedate',
      labels: 'tags',
      notes: 'notes',
      list: 'projects',
      parent: 'parenttask task',
      priority: 'priority',
    },
    ignoredColumns: 'taskid lastmodified',
    label: /[^,]+/g,
    finish: chooseList,
  },
});

function chooseList(row: TableRow): void {
  const projects = row.cell('list');
  const [first = ''] = projects.split(',', 1);
  row.record.list = first.trim() || undefined;
  row.note('Also in', projects.slice(first.length + 1).trim());
}
