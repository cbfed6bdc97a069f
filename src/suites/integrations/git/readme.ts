import { NotApplicable } from '../../../core/errors.js';
import { outcomeOfFindings } from '../../../core/status.js';
import { defineCheck } from '../../../core/suite.js';
import { isText } from '../../../core/text.js';
import { decodeText } from '../../../files/decode.js';
import { configOf, isFault } from '../config.js';
import type { Integration } from '../integration.js';
import { ruleSet } from '../rules.js';
import { changeOf, editsOf } from './changes.js';

const README = 'README.md';

const { descriptions, finding } = ruleSet({
  'readme-not-updated': ['error', "An integration is added, and the repository's `README.md` is unchanged."],
  'readme-no-mention': [
    'warning',
    "An integration is added, and the repository's `README.md` does not name it.",
  ],
});

interface Facts {
  /** The folder's name, then the names in its config. */
  names: string[];
  configPath: string;
  isNew: boolean;
  /** The README's text, if the change touches it. */
  readme?: string;
}

export const readmeCheck = defineCheck({
  kind: 'integration_readme',
  label: 'README',
  description: "A new integration is added to the repository's own `README.md`.",
  level: 'block',
  rules: descriptions,

  async gather(integration: Integration): Promise<Facts> {
    const edits = await editsOf(integration);
    const config = await configOf(integration);
    if (!config) throw new NotApplicable('There is no config.json.');
    const isNew = edits.some(({ file, before }) => file === 'config.json' && !before);
    const isEdited = isNew && (await changeOf(integration).files()).some(({ path }) => path === README);
    const bytes = isEdited ? await integration.tree.read(README) : null;
    return {
      names: [
        integration.name,
        ...(isFault(config) ? [] : [config.data.name, config.data.display_name].filter(isText)),
      ],
      configPath: integration.pathOf('config.json'),
      isNew,
      readme: bytes ? decodeText(bytes) : undefined,
    };
  },

  judge({ names, configPath, isNew, readme }) {
    if (!isNew) return { status: 'pass', details: 'The integration is not new.' };
    const remedy = "Add a row to the repository's README.md with its name, a description and its auth type.";
    const place = { path: configPath, line: 1 };
    const words = wordsOf(readme ?? '');
    const findings =
      readme === undefined
        ? [
            finding(
              'readme-not-updated',
              place,
              `\`${names[0]}\` is new, and the repository's README.md is unchanged.`,
              remedy,
            ),
          ]
        : names.some((name) => words.includes(wordsOf(name)))
          ? []
          : [
              finding(
                'readme-no-mention',
                place,
                `The repository's README.md does not name \`${names[0]}\`.`,
                remedy,
              ),
            ];
    return outcomeOfFindings(findings, "The repository's README.md names the new integration.");
  },
});

/** Lower-case words with one space around each, so that `google-ads` matches "Google Ads" and `box` not "inbox". */
function wordsOf(text: string): string {
  return ` ${text.toLowerCase()} `.replace(/[^\p{L}\p{N}]+/gu, ' ');
}
