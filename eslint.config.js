import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import ts from 'typescript-eslint';
import { placement, zones } from './lint/layout.js';
import { noCycle } from './lint/no-cycle.js';

const everywhere = [
  { name: '@nestjs/common', importNames: ['forwardRef'], message: 'Features form no cycle.' },
  {
    name: '@nestjs/swagger',
    importNames: ['PartialType', 'PickType', 'OmitType', 'IntersectionType'],
    message: 'These drop @AutoMap. Use mapping/mapped-types.',
  },
];
const persistence = ['typeorm', '@nestjs/typeorm'].map((name) => ({
  name,
  message: 'Queries live in repositories.',
}));
const locking = [
  'MemberExpression[object.property.name="transactions"][property.name=/^(locks|findAndLock|inLockedLists)$/]',
  'ImportSpecifier[imported.name="lockList"]',
].map((selector) => ({ selector, message: 'Locks are taken in repositories.' }));

export default defineConfig(
  globalIgnores(['**/dist', 'coverage', '.cache']),
  js.configs.recommended,
  { files: ['**/*.{js,cjs}'], languageOptions: { globals: globals.node } },
  {
    files: ['**/*.{ts,tsx}'],
    extends: [ts.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/no-extraneous-class': ['error', { allowWithDecorator: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      // Entities and DTOs are classes for their decorators' sake; they have no methods to lose.
      '@typescript-eslint/no-misused-spread': 'off',
      '@typescript-eslint/no-unsafe-class-instance-assignment': 'off',
    },
  },
  {
    files: ['src/**/*.ts'],
    ignores: ['**/*.spec.ts'],
    plugins: { 'import-x': importX, layout: { rules: { placement, 'no-cycle': noCycle } } },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [createNodeResolver({ extensionAlias: { '.js': ['.ts', '.js'] } })],
    },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'layout/no-cycle': 'error',
      'layout/placement': 'error',
      'import-x/no-restricted-paths': ['error', { zones }],
      'no-restricted-imports': ['error', { paths: everywhere }],
      'no-restricted-properties': [
        'error',
        { object: 'process', property: 'env', message: 'Only config/ reads the environment.' },
      ],
    },
  },
  {
    files: ['src/**/*.{service,controller,listener,resolver}.ts'],
    rules: {
      'no-restricted-imports': ['error', { paths: [...everywhere, ...persistence] }],
      'no-restricted-syntax': ['error', ...locking],
    },
  },
  {
    files: ['web/{src,workbench}/**/*.{ts,tsx}'],
    plugins: { 'react-hooks': reactHooks },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'react-hooks/exhaustive-deps': 'error',
      'react-hooks/rules-of-hooks': 'error',
    },
  },
  {
    files: ['packages/client/src/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: '^(?!\\./|openapi-fetch$)', message: 'The client installs alone.' }] },
      ],
    },
  },
  { files: ['src/common/mapping/mapped-types.ts'], rules: { 'no-restricted-imports': 'off' } },
  { files: ['src/common/config/*.ts'], rules: { 'no-restricted-properties': 'off' } },
  {
    // Tests carry no annotations and handle JSON as it comes.
    files: ['**/*.spec.ts', 'test/**/*.ts'],
    rules: Object.fromEntries(
      [
        'no-explicit-any',
        'no-non-null-assertion',
        'no-unsafe-argument',
        'no-unsafe-assignment',
        'no-unsafe-call',
        'no-unsafe-member-access',
        'no-unsafe-return',
        'restrict-plus-operands',
        'restrict-template-expressions',
        'unbound-method',
      ].map((rule) => [`@typescript-eslint/${rule}`, 'off']),
    ),
  },
);
