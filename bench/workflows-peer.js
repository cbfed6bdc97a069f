// Lints a folder with a peer, for workflows-real.js.
// Usage: node bench/workflows-peer.js PEERS NAME FOLDER
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire, register } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const [peers, name, folder] = process.argv.slice(2);
const require = createRequire(join(peers, 'index.js'));

// The language service imports JSON without saying so, which Node refuses.
const JSON_HOOK = `export const load = (url, context, next) =>
  next(url, url.endsWith('.json') ? { ...context, importAttributes: { type: 'json' } } : context);`;

const PEERS = {
  async '@actions/languageservice'() {
    register(`data:text/javascript,${encodeURIComponent(JSON_HOOK)}`);
    const { validate } = await import(pathToFileURL(join(peers, 'node_modules', name, 'dist/index.js')));
    const { TextDocument } = require('vscode-languageserver-textdocument');
    return (text, file) =>
      validate(TextDocument.create(`file:///.github/workflows/${file}`, 'yaml', 1, text));
  },
  async actionlint() {
    const { createLinter } = require('actionlint');
    let lint = await createLinter();
    return async (text, file) => {
      try {
        return lint(text, file);
      } catch (error) {
        // It sometimes garbles its own JSON after the work is done; otherwise its instance is spent.
        if (error.message.includes('"kind"')) return [error];
        lint = await createLinter();
        return lint(text, file);
      }
    };
  },
};

const lint = await PEERS[name]();

let problems = 0;
for (const file of readdirSync(folder))
  problems += (await lint(readFileSync(join(folder, file), 'utf8'), file)).length;
if (problems === 0) throw new Error(`${name} found nothing, so it cannot have run.`);
