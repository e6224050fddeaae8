import { formatted } from '../scripts/source-text.js';

/** A rule that passes each TypeScript file which earlier rules wrote through `edit`, and then Prettier. */
export function tidyChangedFiles(edit = (text) => text) {
  return async (tree) => {
    const paths = new Set(tree.actions.map((action) => action.to ?? action.path));
    for (const path of paths) {
      if (!path.endsWith('.ts') || !tree.exists(path)) continue;
      tree.overwrite(path, await formatted(edit(tree.readText(path))));
    }
  };
}
