import { expect, test } from '@jest/globals';
import { sealedEnv } from '../../../stand-ins/process.js';
import { startPypi } from '../../../stand-ins/pypi.js';
import { check, SDK } from './support.js';

const FILES = { 'util.py': '', 'lib/__init__.py': 'VALUE = 1\n', 'lib/deep.py': '', 'bare/leaf.py': '' };

function imports(code, requirements = '', options = {}) {
  return check(
    'imports',
    { ...FILES, 'lib/a.py': `${code}\n`, 'requirements.txt': SDK + requirements },
    options,
  );
}

test.each([
  ['import os.path, xml.etree.ElementTree as tree\nfrom collections.abc import Sized'],
  ['import util, lib.deep, bare.leaf'],
  ['from . import deep, VALUE\nfrom .. import util\nfrom ..bare.leaf import a'],
  ['import aiohttp'],
  ['from PIL import Image\nimport bs4, jwt, docx', 'Pillow\nbeautifulsoup4\nPyJWT\npython-docx'],
  ['from google.oauth2.credentials import Credentials', 'google-api-python-client'],
  ['import slugify\nimport azure.storage.blob', 'python-slugify\nazure-storage-blob'],
  ['import imghdr', 'standard-imghdr'],
  ['try:\n    import ujson\nexcept ImportError:\n    ujson = None'],
  ['with suppress(ImportError):\n    import ujson'],
  ['if TYPE_CHECKING:\n    import numpy'],
  ['sys.path.insert(0, "bare")\nimport leaf'],
])('%j resolves', async (code, requirements = '') => {
  expect(await imports(code, requirements)).toMatchObject({ status: 'pass', places: [] });
});

test.each([
  ['import os.nothing', 1, 'has no module'],
  ['import imghdr', 1, 'removed from the standard library in Python 3.13'],
  ['import yaml', 1, 'Add `pyyaml`'],
  ['import lib.nothing', 1, '`lib.nothing`'],
  ['import leaf', 1, '`leaf`'],
  ['from .nothing import a', 1, '`.nothing`'],
  ['from . import nothing', 1, '`nothing`'],
  ['from ... import util', 1, 'within the integration'],
  ['def f():\n    import numpy', 2, '`numpy`'],
  ['try:\n    import numpy\n    numpy.run()\nexcept Exception:\n    pass', 2, '`numpy`'],
  ['try:\n    import numpy\nexcept ImportError:\n    raise SystemExit', 2, '`numpy`'],
])('%j does not', async (code, line, words) => {
  expect(await imports(code)).toMatchObject({
    status: 'fail',
    places: [`import-unresolved tides/lib/a.py:${line}`],
    text: expect.stringContaining(words),
  });
});

test('tests may import what they like', async () => {
  expect((await check('imports', { 'tests/test_tides.py': 'import pytest' })).status).toBe('pass');
});

test('a package with another name for its module is a doubt, which the policy settles', async () => {
  expect((await imports('import sextant', 'star-tools')).rules).toEqual(['import-unchecked']);
  const settings = { modules: { Star_Tools: ['sextant'] } };
  expect((await imports('import sextant', 'star-tools', { settings })).rules).toEqual([]);
});

test('the index says what a package pulls in', async () => {
  const pypi = await startPypi();
  try {
    await pypi.publish({ name: 'autohive-integrations-sdk', version: '2.0.0' });
    await pypi.publish({ name: 'sextant', version: '1.0', info: { requires_dist: ['six'] } });
    await pypi.publish({ name: 'six', version: '1.0' });
    const online = { offline: false, env: sealedEnv({ PREVET_PYPI_URL: pypi.url }) };
    const code = 'import sextant, six\nimport numpy';
    expect((await imports(code, 'sextant', online)).places).toEqual(['import-unresolved tides/lib/a.py:2']);
    expect((await imports(code, 'sextant')).rules).toEqual(['import-unchecked', 'import-unchecked']);
  } finally {
    await pypi.close();
  }
});
