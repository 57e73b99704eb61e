import { type SelectParts, selectKnown } from './select.ts';

export async function repair(parts: SelectParts, name: string): Promise<boolean> {
  await selectKnown(parts, name, 'repair');
  return false;
}
