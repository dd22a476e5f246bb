import { join } from 'node:path';
import { createLightProject } from '../../conformance/test/support/light-runners.js';
import { createProject, repository, run } from '../../conformance/test/support/project.js';

const jestWith =
  (host, transform, more = {}) =>
  (files, env) => {
    const config = { preset: 'tellwhy', transform: { '\\.tsx?$': transform } };
    const project = createProject(host, {
      ...files,
      ...more,
      'jest.config.json': JSON.stringify(config),
    });
    return withProject(project, project.test(['-i'], env));
  };

const vitestOf =
  (host, ...flags) =>
  (files, env) => {
    const config =
      "import { tellwhy } from 'tellwhy/vitest'; export default { plugins: [tellwhy()] };";
    const project = createProject(host, {
      ...files,
      'vitest.config.mjs': config,
      'tsconfig.json': TSCONFIG,
    });
    return withProject(project, project.test(['--globals', ...flags], env));
  };

const lightWith = (runner, flags) => (files, env) => {
  const project = createLightProject(runner, { ...files, 'tsconfig.json': TSCONFIG });
  return withProject(project, project.test({ flags, env }));
};

const withProject = async (project, result) => ({ ...(await result), project });

const TSCONFIG = JSON.stringify({
  compilerOptions: { target: 'es2017', isolatedModules: true, jsx: 'react', jsxFactory: 'h' },
});
const babelFor = (targets) => [
  'babel-jest',
  {
    presets: [
      ['@babel/preset-env', { targets }],
      '@babel/preset-typescript',
      ['@babel/preset-react', { pragma: 'h' }],
    ],
  },
];

/** Each way in which a test in TypeScript comes to run. Its files have `// imports` for the light runners. */
export const TRANSFORMS = {
  'Jest with Babel': jestWith('jest-30', babelFor({ node: 'current' })),
  'Jest with Babel, for old engines': jestWith('jest-30', babelFor({ ie: '11' })),
  'Jest with swc': jestWith('jest-30', [
    '@swc/jest',
    { jsc: { transform: { react: { pragma: 'h' } } } },
  ]),
  'Jest 29 with ts-jest': jestWith('jest-29', ['ts-jest', { diagnostics: false }], {
    'tsconfig.json': TSCONFIG,
  }),
  'Vitest 3.2': vitestOf('vitest-3.2', '--pool=threads'),
  'Vitest 4': vitestOf('vitest-4'),
  'Vitest 4 in a vm': vitestOf('vitest-4', '--pool=vmThreads'),
  'Vitest 5': vitestOf('vitest-5'),
  'node:test with tsx': lightWith('node:test on Node 20', ['--import=tsx']),
  'node:test on Node 24 with tsx': lightWith('node:test on Node 24', ['--import=tsx']),
  async 'Mocha on a build'(files, env) {
    const project = createLightProject('Mocha', {
      ...files,
      'tsconfig.json': TSCONFIG,
      'built/package.json': '{}',
    });
    const args = [...Object.keys(files), '--sourcemap', '--format=cjs', '--outdir=built'];
    await run(join(repository, 'node_modules/.bin/esbuild'), args, { cwd: project.folder });
    return withProject(project, project.test({ only: ['built/*.test.js'], env }));
  },
};
