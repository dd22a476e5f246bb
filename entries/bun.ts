import { enterBun } from '@tellwhy/runners';

enterBun();
