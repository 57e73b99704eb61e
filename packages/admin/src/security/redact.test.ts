import { expect, it } from 'vitest';
import { Redactor } from './redact.ts';

const redactor = new Redactor(['our-own-token'], {
  STRIPE_KEY: 'sk live/1234',
  DB_PASSWORD: 'redis',
  GITHUB_PAT: 'pat-of-the-bot',
  SLACK_WEBHOOK_URL: 'https://chat.example/T0/B1',
  PWD: '/srv/application',
  TOKEN_FILE: '/run/secrets/token',
});

it.each([
  ['got our-own-token twice: our-own-token', 'got *** twice: ***'],
  ['sk live/1234 and sk%20live%2F1234', '*** and ***'],
  ['pat-of-the-bot at https://chat.example/T0/B1', '*** at ***'],
  ['redis://:p@ss@db:6379/0 is away', 'redis://:***@db:6379/0 is away'],
  ['clone https://abc123@git.example/repo', 'clone https://***@git.example/repo'],
  ['GET /a?page=2&access_token=abc&sig=def#top', 'GET /a?page=2&access_token=***&sig=***#top'],
  ['PGPASSWORD=abc psql', 'PGPASSWORD=*** psql'],
  ['{"password":"a b","user":"me"}', '{"password":"***","user":"me"}'],
  ["{ authorization: 'Basic abc', accept: '*/*' }", "{ authorization: '***', accept: '*/*' }"],
  [
    '> Authorization: Basic abc\n> X-Api-Key: def\n> Accept: */*',
    '> Authorization: ***\n> X-Api-Key: ***\n> Accept: */*',
  ],
  ['sent Bearer eyJhbGci.eyJzdWIi', 'sent Bearer ***'],
])('hides the secret in %j', (text, expected) => {
  expect(redactor.text(text)).toBe(expected);
});

it.each([
  'redis at /srv/application read /run/secrets/token',
  'Unexpected token: < in JSON',
  'http://example.com:8080/@me?page=1',
  'at file:///app/node_modules/@scope/index.js:1:2',
])('leaves %j alone', (text) => {
  expect(redactor.text(text)).toBe(text);
});

it('hides fields by their name, at any depth', () => {
  const data = {
    tokenCount: 3,
    calls: [{ headers: { Cookie: ['a=b'], 'x-api-key': 'c' }, note: 'our-own-token' }],
  };
  expect(redactor.data(data)).toEqual({
    tokenCount: 3,
    calls: [{ headers: { Cookie: '***', 'x-api-key': '***' }, note: '***' }],
  });
  expect(JSON.stringify(redactor.data(JSON.parse('['.repeat(8000) + ']'.repeat(8000))))).toContain('"..."');
});
