// The keywords that every feature has, since its own entry says how to turn it on and off.

export function switchKeywords(feature: string): string[] {
  return [`enable ${feature}`, `disable ${feature}`];
}
