// `npm start`: provides mandoc if there are manpages to import, then runs `serve`, with Git's own
// manual where this machine has it.
import { existsSync } from 'node:fs';
import { installedPages } from '../../manpages/official/pages.ts';
import { findProgram } from './find-program.ts';
import { program, provide } from './system-packages.ts';

const has = (flag: string): boolean => process.argv.some((given) => given.startsWith(flag));

if (has('--import') || existsSync('content/import')) {
  provide([program('mandoc')], 'to read manpages');
}
process.argv.splice(2, 0, 'serve');
if (!has('--official') && !has('--help')) {
  if (findProgram('mandoc') && installedPages().size > 0) {
    process.argv.splice(3, 0, '--try-official');
  } else {
    console.error(
      'To see Git’s own manual beside each entry, install it and mandoc (on Debian or Ubuntu: sudo apt-get install git-man mandoc)',
    );
  }
}
await import('../main.ts');
