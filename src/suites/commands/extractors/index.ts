import { ava } from './ava.js';
import { eslint } from './eslint.js';
import type { Extractor } from './extractor.js';
import { gcc } from './gcc.js';
import { generic } from './generic.js';
import { go } from './go.js';
import { jasmine } from './jasmine.js';
import { javac, mavenCheckstyle, mavenCompiler, mavenSurefire } from './java.js';
import { jest } from './jest.js';
import { junit } from './junit.js';
import { make } from './make.js';
import { mocha } from './mocha.js';
import { nested } from './nested.js';
import { nodeCrash, nodeTest } from './node.js';
import { openapi } from './openapi.js';
import { playwright } from './playwright.js';
import { prettier } from './prettier.js';
import { pytest } from './pytest.js';
import { mypy, python, ruff } from './python.js';
import { cargoTest, rustc } from './rust.js';
import { tap } from './tap.js';
import { typescript } from './typescript.js';
import { vitest } from './vitest.js';

/** A line goes to the first that takes it, so the stricter of two similar formats comes first. */
export const EXTRACTORS: readonly Extractor[] = [
  typescript,
  vitest,
  jest,
  playwright,
  mocha,
  jasmine,
  ava,
  tap,
  nodeTest,
  junit,
  pytest,
  openapi,
  eslint,
  mypy,
  ruff,
  python,
  gcc,
  rustc,
  cargoTest,
  go,
  mavenCheckstyle,
  mavenSurefire,
  mavenCompiler,
  javac,
  make,
  prettier,
  nodeCrash,
  nested,
  generic,
];
