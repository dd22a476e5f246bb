import { jestPreset } from '@tellwhy/runners';

export default jestPreset();
