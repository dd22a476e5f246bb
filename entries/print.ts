export {
  type Format,
  Output,
  type PrintOptions,
  printValue,
  type Style,
  stylesheet,
  type Token,
} from '@tellwhy/print';
