import { attempt } from '@tellwhy/equality/runtime';
import { type Fields, isMatcher, tagOf } from '@tellwhy/equality/values';
import { token } from '../../output/token.ts';
import type { ValueKind } from '../kind.ts';
import { labelled } from '../layout.ts';
import { tidyName } from '../names.ts';

export const matcherKind: ValueKind = {
  is: (value) => isMatcher(value) && namesItself(value),
  show(matcher, printer) {
    if (typeof matcher.toAsymmetricMatcher === 'function')
      return printer.leaf(token(tidyName(String(matcher.toAsymmetricMatcher()), 200), 'class'));
    const name = tidyName(String(matcher));
    if (!('sample' in matcher) || matcher.sample === undefined)
      return printer.leaf(token(name, 'class'));
    // The sample is not masked, because the test wrote it and it is what was compared.
    const sample = printer.withSecrets(true, () => printer.shape(matcher.sample));
    return labelled([token(`${name} `, 'class')], sample);
  },
};

function namesItself(matcher: Fields): boolean {
  return (
    typeof matcher.toAsymmetricMatcher === 'function' ||
    attempt(() => String(matcher) !== tagOf(matcher)) === true
  );
}
