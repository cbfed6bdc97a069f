import { isRecord } from '../../../core/collections.js';
import { asErrors } from '../plugins/results.js';
import { dedented, type Extractor, indentOf } from './extractor.js';

const MAX_CHARS = 1_000_000;

/** The YAML that prevet or vibe-validate printed, so that a run within a run gives the inner errors. */
export const nested: Extractor = {
  name: 'nested',
  priority: 100,
  hint: /prevet|vibe-validate/i,
  cues: [/^ *extraction:$/],
  start(sink) {
    const documents: string[] = [];
    let size = 0;
    return {
      read(line) {
        const ends = dedented(indentOf(line) + 1);
        const lines: string[] = [];
        return {
          take(next) {
            if (ends(next)) return false;
            if ((size += next.length + 1) <= MAX_CHARS) lines.push(next);
            return true;
          },
          close: () => void (lines.length > 0 && documents.push(lines.join('\n'))),
        };
      },
      async end() {
        const { readYaml } = await import('../../../syntax/yaml.js');
        if (size > MAX_CHARS) sink.issue('Only the first megabyte of the results of inner runs was read.');
        for (const text of documents) {
          let inner: unknown;
          try {
            inner = readYaml(text).value;
          } catch {
            continue;
          }
          if (!isRecord(inner) || typeof inner.totalErrors !== 'number') continue;
          const { listed, unlistedErrors, unlistedWarnings } = asErrors(inner, 'nested');
          for (const error of listed) sink.report(() => error, { severity: error.severity });
          sink.unlisted(unlistedErrors, 'error');
          sink.unlisted(unlistedWarnings, 'warning');
        }
      },
    };
  },
};
