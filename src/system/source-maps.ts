import { readFileSync } from 'node:fs';
import { SourceMap, type SourceMapPayload } from 'node:module';
import { fileURLToPath } from 'node:url';

const DIST_URL = new URL('..', import.meta.url).href;
const maps = new Map<string, SourceMap | undefined>();

/**
 * Makes stack traces name lines of `src/`, reading a map when a trace first needs it. Node's own
 * `--enable-source-maps` reads every library's maps at start, which takes a tenth more time and memory.
 */
export function enableSourceMappedTraces(): void {
  if (process.sourceMapsEnabled) return;
  const format = Error.prepareStackTrace.bind(Error);
  Error.prepareStackTrace = (error, frames) =>
    frames.reduce(withSourcePosition, String(format(error, frames)));
}

function withSourcePosition(trace: string, frame: NodeJS.CallSite): string {
  const file = frame.getFileName();
  if (!file?.startsWith(DIST_URL)) return trace;
  const line = frame.getLineNumber() ?? 0;
  const column = frame.getColumnNumber() ?? 0;
  const origin = getSourceMap(file)?.findOrigin(line, column);
  if (!origin || !('fileName' in origin)) return trace;
  const source = fileURLToPath(new URL(origin.fileName, file));
  return trace.replace(
    `${file}:${line}:${column}`,
    () => `${source}:${origin.lineNumber}:${origin.columnNumber}`,
  );
}

function getSourceMap(file: string): SourceMap | undefined {
  if (!maps.has(file)) maps.set(file, readSourceMap(file));
  return maps.get(file);
}

function readSourceMap(file: string): SourceMap | undefined {
  try {
    return new SourceMap(JSON.parse(readFileSync(new URL(`${file}.map`), 'utf8')) as SourceMapPayload);
  } catch {
    // The package and the binary hold neither sources nor maps.
    return undefined;
  }
}
