/** Waits are counted in beats, not by the clock, so a computer that slept has not hung. */
export const BEAT_MS = 1000;
export const BEATS_UNTIL_SILENT = 10;
export const BEATS_UNTIL_HUNG = 45;
/** LemMinX refuses our commands until it has loaded its extensions. */
export const REFUSALS_UNTIL_GONE = 6;

export type Health =
  | { readonly kind: 'starting' | 'silent' | 'hung' | 'gone' }
  | { readonly kind: 'running'; readonly instance: string };

/** Tells from a server's answers to pings whether it still stands behind what it last said. */
export class Watchdog {
  private health: Health = { kind: 'starting' };
  private unanswered: { beats: number } | undefined;
  private refusals = 0;

  /** `ping` gives the name of the server's process; `onChange` hears each new health once. */
  constructor(
    private readonly ping: () => Promise<string>,
    private readonly onChange: (health: Health) => void,
  ) {}

  beat(): void {
    if (!this.unanswered) {
      void this.ask();
    } else if (++this.unanswered.beats >= BEATS_UNTIL_HUNG) {
      this.unanswered = undefined;
      if (!this.hasGivenUp()) this.report({ kind: 'hung' });
    } else if (this.unanswered.beats >= BEATS_UNTIL_SILENT && this.health.kind === 'running') {
      this.report({ kind: 'silent' });
    }
  }

  private async ask(): Promise<void> {
    const question = { beats: 0 };
    this.unanswered = question;
    const instance = await this.ping().catch(() => undefined);
    if (this.unanswered !== question) return;
    this.unanswered = undefined;
    if (instance !== undefined) {
      this.refusals = 0;
      this.report({ kind: 'running', instance });
    } else if (!this.hasGivenUp()) {
      this.report({ kind: ++this.refusals < REFUSALS_UNTIL_GONE ? 'starting' : 'gone' });
    }
  }

  private hasGivenUp(): boolean {
    return this.health.kind === 'hung' || this.health.kind === 'gone';
  }

  private report(health: Health): void {
    if (JSON.stringify(health) === JSON.stringify(this.health)) return;
    this.health = health;
    this.onChange(health);
  }
}
