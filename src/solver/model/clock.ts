/** Minutes after midnight as "08:05". Past midnight the hours count on, so that a tour's times never run backwards. */
export function clockTime(minute: number): string {
  const whole = Math.round(minute);
  return [Math.floor(whole / 60), whole % 60].map((part) => String(part).padStart(2, "0")).join(":");
}
