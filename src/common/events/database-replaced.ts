/** The workbench has replaced every row, and ids will be given out again. Whoever keeps rows in memory drops them. */
// eslint-disable-next-line @typescript-eslint/no-extraneous-class -- An event is told by its class.
export class DatabaseReplaced {}
