import { lastName } from '../../../../syntax/python/walk.js';
import { type Analysis, at, type Sighting } from '../analysis.js';
import { filesLoadedBy } from '../executions.js';
import { marksOf, shown } from '../marks.js';

const MEDIA_FILE = /\.(png|jpe?g|gif|bmp|ico|webp|wav|mp[34]|ttf|woff2?|pdf)$/i;
/** What the tools that encrypt Python source leave in its place. */
const PACKER_CALL = /^(__pyarmor__|pyarmor)$/;

/** Code that is kept where a reader would not look for it, or in a form that cannot be read. */
export function* packedCode({ acts, program }: Analysis): Iterable<Sighting> {
  const rule = 'hidden-code';
  for (const act of acts) {
    const path = act.kind === 'evaluate' && filesLoadedBy(act).find((one) => MEDIA_FILE.test(one));
    if (path)
      yield {
        ...at(act),
        rule,
        severity: 'error',
        message: `This runs code that is kept in \`${shown(path)}\`.`,
      };
  }

  for (const module of program.modules) {
    const site = module.scope.calls.find(
      ({ node }) => PACKER_CALL.test(lastName(node.callee)) && node.args.length > 2,
    );
    if (site)
      yield {
        ...at({ site }),
        rule,
        severity: 'warning',
        message: 'This file is encrypted by PyArmor, so its code was not read.',
      };

    for (const { target, definition } of module.stores) {
      const { meaning, scope } = definition;
      if (target.attribute !== '__code__' || meaning.kind !== 'value') continue;
      if (
        marksOf('decoded', program.flow.valueOf(meaning.value, scope).marks).some(
          ({ isEmbedded }) => isEmbedded,
        )
      )
        yield {
          module,
          span: target,
          rule,
          severity: 'error',
          message: "A function's code is replaced by decoded data.",
        };
    }
  }
}
