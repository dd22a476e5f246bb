import { enterNodeTest } from '@tellwhy/runners';

enterNodeTest();
