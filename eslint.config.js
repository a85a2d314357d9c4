import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const LAYERS = [
  'util',
  'automata',
  'grammars',
  'language',
  'theory',
  'gen',
  'formats',
  'engine',
  'cli',
  'app',
];

/** A layer imports only from those before it. The page does not import the command line. */
function layerRule(layer, index) {
  const barred = layer === 'app' ? ['cli'] : LAYERS.slice(index + 1);
  const pattern = {
    regex: `^(\\.\\./)+(${barred.join('|')})(/|$)`,
    message: `src/${layer} may not import from ${barred.join(', ')}.`,
  };
  return {
    files: [`src/${layer}/**`],
    ignores: ['**/*.test.ts', '**/testing/**'],
    rules: { 'no-restricted-imports': ['error', { patterns: [pattern] }] },
  };
}

const SLEEPS = [
  'MemberExpression[property.name="waitForTimeout"]',
  'CallExpression[callee.name="setTimeout"][arguments.length>1]',
  'ImportDeclaration[source.value=/timers/]',
  'Property[key.name="delay"]',
];

export default defineConfig(
  { ignores: ['dist', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  typescript.configs.strict,
  { files: ['**/*.js', '**/*.mjs'], languageOptions: { globals: globals.node } },
  {
    files: ['src/app/**/*.{ts,tsx}'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  {
    files: ['e2e/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        ...SLEEPS.map((selector) => ({ selector, message: 'Wait for a condition, or use page.clock.' })),
      ],
    },
  },
  LAYERS.map(layerRule),
);
