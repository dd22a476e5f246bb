export { tellwhy } from '@tellwhy/runners';
