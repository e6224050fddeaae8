import { exportedCell, type TodoColumn, withoutFormulaGuard } from '../formats/csv-cells.js';
import { quote } from '../formats/file-errors.js';
import type { ReadContext } from '../formats/read-context.js';
import { isConversion } from './conversions.js';
import { normaliseText, type StoredTodo } from './edited-file.js';
import type { SheetDates } from './sheet-dates.js';

export type Column = TodoColumn | 'comments';
/** A row's cells. Nothing for a column that the file lacks. */
export type Cells = (column: Column | 'revision') => string | undefined;

/** Finds the cells that a person has changed, among those that a spreadsheet has. */
export class CellComparison {
  constructor(
    private readonly dates: SheetDates,
    private readonly context: ReadContext,
  ) {}

  isUntouched(column: TodoColumn, cells: Cells, current: StoredTodo, line: number): boolean {
    const given = cells(column);
    if (given === undefined) return true;
    const exported = exportedCell(column, current);
    if (given === exported) return true;
    const [cell, stored] = [normaliseText(withoutFormulaGuard(given)), normaliseText(exported)];
    if (cell === stored || normaliseText(given) === stored) return true;
    if (cell === '' || stored === '') return false;

    switch (column) {
      case 'completed':
        return cell.toLowerCase() === stored;
      case 'createdAt':
      case 'completedAt':
        return [...this.listZones(current), 'UTC'].some(
          (zone) => this.dates.spells(cell, stored, zone) || this.dates.spellsSameDay(cell, stored, zone),
        );
      case 'due':
      case 'start':
        return this.isSameDate(cell, stored, cells, current, line);
      case 'parentId':
        return Number(cell) === Number(stored);
      default:
        return this.isConverted(cell, stored, line);
    }
  }

  private listZones({ todo }: StoredTodo): Set<string> {
    return new Set([todo.timeZone, this.context.zone]);
  }

  private isSameDate(cell: string, stored: string, cells: Cells, current: StoredTodo, line: number): boolean {
    if ([...this.listZones(current)].some((zone) => this.dates.spells(cell, stored, zone))) return true;
    if (!this.dates.spells(cell, stored, 'UTC')) return false;
    // Either the spreadsheet dropped the Z, as it then did from createdAt, or a local time was typed.
    const { createdAt } = current.todo;
    const created = cells('createdAt') ?? createdAt;
    if (created === createdAt || !this.dates.spells(created, createdAt, 'UTC'))
      this.context.warn(
        line,
        `${quote(cell)} is the stored time in UTC, which was kept. To change it, add an offset.`,
      );
    return true;
  }

  private isConverted(cell: string, stored: string, line: number): boolean {
    const isConverted = isConversion(cell, stored);
    if (isConverted)
      this.context.warn(
        line,
        `${quote(cell)} looks like a spreadsheet's reading of ${quote(stored)}, which was kept.`,
      );
    return isConverted;
  }
}
