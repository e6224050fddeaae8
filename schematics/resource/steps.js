import { run } from '../../scripts/run.js';

/** What needs the new files on disk. A dry run does not come here. */
export function steps({ name, singular }) {
  const commands = [['migration:generate', '--', `create-${name}`], ['generate']];
  return (_tree, { logger }) => {
    // Printed first, so that they can be run again by hand if one fails.
    console.log(['Running:', ...commands.map((args) => `  npm run ${args.join(' ')}`)].join('\n'));
    for (const args of commands) run('npm', ['run', '--silent', ...args], { cwd: process.cwd() });
    logger.info(`The routes for ${name} are ready: see them at /docs. So is /changes?types=${singular}.`);
  };
}
