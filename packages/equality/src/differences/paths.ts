import { MapKey, MethodCall, Position, type Step } from '../steps.ts';
import type { Difference, Finding, Place } from './difference.ts';

export function stepsTo(place: Place): Step[] {
  const steps: Step[] = [];
  for (let at: Place | undefined = place; at !== undefined; at = at.parent) {
    if (at.step !== undefined) steps.push(at.step);
  }
  return steps.reverse();
}

export function toDifference({ kind, place }: Finding): Difference {
  const path = stepsTo(place).map((step) => {
    if (step instanceof MapKey) return step.key;
    if (step instanceof MethodCall) return `${step.name}()`;
    return step instanceof Position ? step.index : step;
  });
  return { path, kind, expected: place.expected, received: place.received };
}
