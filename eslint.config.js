import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import ts from 'typescript-eslint';

/** A feature may import those before it. The folders in SHARED import none. */
const FEATURES = ['users', 'auth', 'lists', 'todos', 'comments', 'sync', 'transfer', 'graphql'];
const SHARED = ['config', 'database', 'events', 'http', 'mapping', 'system', 'text', 'time'];
/** Within a feature, imports run from left to right. */
const LAYERS = ['controller', 'service', 'repository', 'entity'];

const folder = (name) => `./src/${name}`;
const layer = (name) => `./src/**/*.${name}.ts`;

const zones = [
  { target: SHARED.map(folder), from: FEATURES.map(folder), message: 'Shared code imports no feature.' },
  ...FEATURES.slice(0, -1).map((feature, index) => ({
    target: folder(feature),
    from: FEATURES.slice(index + 1).map(folder),
    message: 'Publish an event to set off a later feature.',
  })),
  ...LAYERS.slice(1).map((name, index) => ({
    target: layer(name),
    from: LAYERS.slice(0, index + 1).map(layer),
    message: `Imports run ${LAYERS.join(' -> ')}.`,
  })),
  { target: layer('controller'), from: layer('repository'), message: 'Go through the service.' },
];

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

export default defineConfig(
  globalIgnores(['dist', 'coverage', '.cache']),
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
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [createNodeResolver({ extensionAlias: { '.js': ['.ts', '.js'] } })],
    },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': ['error', { zones }],
      'no-restricted-imports': ['error', { paths: everywhere }],
      'no-restricted-properties': [
        'error',
        { object: 'process', property: 'env', message: 'Only config/ reads the environment.' },
      ],
    },
  },
  {
    files: ['src/**/*.{service,controller}.ts'],
    rules: { 'no-restricted-imports': ['error', { paths: [...everywhere, ...persistence] }] },
  },
  {
    files: ['web/src/**/*.{ts,tsx}'],
    plugins: { 'react-hooks': reactHooks },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'react-hooks/exhaustive-deps': 'error',
      'react-hooks/rules-of-hooks': 'error',
    },
  },
  { files: ['src/mapping/mapped-types.ts'], rules: { 'no-restricted-imports': 'off' } },
  { files: ['src/config/*.ts'], rules: { 'no-restricted-properties': 'off' } },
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
