import { readFileSync } from 'node:fs';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import * as inNode from '../../dist/index.js';
import { openPage, server } from './page.js';

async function use({ bestScore, parseTask, plan, readProgramme }, task, programme) {
  return [bestScore(parseTask(task)), await plan(await readProgramme(programme, { timezone: 'UTC' }))];
}

test('the library, bundled for a browser, gives the same answers there', async () => {
  const stdin = { contents: "export * from 'cinephilia';", resolveDir: '.' };
  const { outputFiles, warnings } = await build({ stdin, bundle: true, format: 'esm', write: false });
  expect(warnings).toEqual([]);
  const page = await openPage();
  await page.route('**/bundle.js', (route) =>
    route.fulfill({ body: outputFiles[0].text, contentType: 'text/javascript' }),
  );
  const inputs = ['task.txt', 'festival.csv'].map((name) => readFileSync(`examples/${name}`, 'utf8'));
  const script = `import('${server.address}bundle.js').then((library) => (${use})(library, ...${JSON.stringify(inputs)}))`;
  expect(await page.evaluate(script)).toEqual(await use(inNode, ...inputs));
});
