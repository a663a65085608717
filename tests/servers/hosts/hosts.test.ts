// The doctor with no flag, as a newcomer runs it, on hosts with Debian's own server files.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { findCaddy } from '../../../src/cli/setup/unpacked-caddy.ts';
import { DOCTOR, type Report } from '../../proof/doctor/run-doctor.ts';
import { cannotRun } from '../builder/built-server.ts';

const read = (name: string) => readFileSync(`${import.meta.dirname}/${name}`, 'utf8');

const CASES = read('cases.sh')
  .split(/^#: /m)
  .slice(1)
  .map((text) => {
    const [heading = '', ...commands] = text.split('\n');
    const [title = '', status, verdict = ''] = heading.split(' | ');
    return [title, Number(status), verdict, commands.join('\n')] as const;
  });

const ASK = `
curl -s -o /dev/null -w '\\n%{http_code}\\n' \\
  -H "Host: \${HOST:-localhost}" "http://127.0.0.1\${URL:-/gitweb/}" || true
perl /mnt/gitweb-doctor.pl --json`;

function onHost(commands: string) {
  const namespaces = ['--mount', '--net', '--pid', '--fork', '--mount-proc', '--kill-child'];
  return spawnSync('unshare', [...namespaces, 'sh', '-c', read('host.sh') + commands], {
    encoding: 'utf8',
    env: { PATH: '/usr/sbin:/usr/bin:/sbin:/bin', DOCTOR, CADDY: findCaddy() },
    timeout: 100_000,
    killSignal: 'SIGKILL',
  });
}

const noHost = cannotRun || onHost('').status !== 0;
if (noHost) console.warn('NOT RUN: tests that need root, namespaces and an overlay file system');

describe.skipIf(noHost)('the doctor on a whole host', () => {
  test.each(CASES)('%s', (_, status, verdict, commands) => {
    const { stdout, stderr } = onHost(commands + ASK);
    const [sent, json = ''] = stdout.trim().split('\n').slice(-2);
    expect(Number(sent), stderr).toBe(status);
    const { problems } = JSON.parse(json) as Report;
    if (verdict === 'sound') return expect(problems).toEqual([]);
    const [url, ...words] = verdict.split(' ');
    expect(problems[0]?.url).toMatch(new RegExp(`/${url}$`));
    expect(JSON.stringify(problems[0])).toContain(words.join(' '));
  });
});
