// Times the doctor against gitweb's own project list, for growing numbers of repositories.
// Usage: npm run bench -- doctor [COUNT]...
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../src/reference/package-root.ts';
import { scratchFolder } from './measure.ts';

const RUNS = 3;
const SCRIPT = process.env.GITWEB_CGI ?? '/usr/share/gitweb/gitweb.cgi';
const given = process.argv.slice(2).map(Number);
const counts = given[0] ? given.toSorted((a, b) => a - b) : [500, 1000, 2000];

const folder = scratchFolder();
const [root, model, config] = ['git', 'model.git', 'gitweb.conf'].map((name) =>
  join(folder, name),
) as [string, string, string];

function makeModel(): void {
  const script = `git init -q --template= work; cd work; echo Hello > README; git add README
    git -c user.name=A -c user.email=a@example.org commit -qm First
    git clone -q --bare --no-local --template= . ../model.git; echo Example > ../model.git/description`;
  execFileSync('sh', ['-ec', script], { cwd: folder });
}

/** Wall time, and the CPU time of the command and its children, which other load disturbs less. */
function time(command: string[], count: number, perRepository: RegExp): [number, number] {
  const { stdout, stderr } = spawnSync('bash', ['-c', 'time "$@"', 'time', ...command], {
    encoding: 'utf8',
    maxBuffer: Infinity,
    env: { PATH: process.env.PATH, GITWEB_CONFIG: config, TIMEFORMAT: '%R %U %S' },
  });
  const found = stdout.match(perRepository)?.length ?? 0;
  if (found !== count) throw new Error(`${found} of ${count} repositories were listed: ${stderr}`);
  const [wall = NaN, user = NaN, system = NaN] = stderr.trim().split(/\s/).slice(-3).map(Number);
  return [wall, user + system];
}

const DOCTOR = [
  ...['perl', join(PACKAGE_ROOT, 'public/gitweb-doctor.pl'), '--json'],
  ...['--script', SCRIPT, '--config', config, '--user', userInfo().username],
];

function measure(count: number): Record<string, number> {
  const runs = Array.from({ length: RUNS }, () => [
    ...time(['perl', SCRIPT], count, /;a=tree">tree/g),
    ...time(DOCTOR, count, /"listed":true/g),
  ]);
  const [list = NaN, listCpu = NaN, doctor = NaN, doctorCpu = NaN] = [0, 1, 2, 3].map(
    (column) => runs.map((run) => run[column] ?? NaN).sort((a, b) => a - b)[RUNS >> 1],
  );
  const rounded = (figure: number): number => Number(figure.toFixed(2));
  return {
    repositories: count,
    'list, s': rounded(list),
    'doctor, s': rounded(doctor),
    ratio: rounded(doctor / list),
    'list, CPU s': rounded(listCpu),
    'doctor, CPU s': rounded(doctorCpu),
    'CPU ratio': rounded(doctorCpu / listCpu),
  };
}

mkdirSync(root);
makeModel();
writeFileSync(config, `our $projectroot = q{${root}}; our $maxload = undef;\n`);
let made = 0;
const rows = counts.map((count) => {
  for (; made < count; made++) {
    cpSync(model, join(root, `team-${made % 20}`, `${made}.git`), { recursive: true });
  }
  return measure(count);
});
console.table(rows);
rmSync(folder, { recursive: true });
