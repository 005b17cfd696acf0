/** What the presenter has changed on one slide. Whatever is missing comes from the plan. */
export interface SlideChanges {
  isHidden?: boolean;
  title?: string;
  notes?: string;
}

export interface Logo {
  /** Always a PNG that the app drew itself, as a data address. */
  png: string;
  width: number;
  height: number;
}

export interface Presentation {
  association: string;
  logo: Logo | null;
  /** By the slide's id. */
  slides: Readonly<Record<string, SlideChanges>>;
}

export const PLAIN_PRESENTATION: Presentation = { association: '', logo: null, slides: {} };

/** A logo is stored at twice the size at which the cover shows it. */
export const LOGO_LIMITS = { fileBytes: 2_000_000, width: 640, height: 240, storedCharacters: 1_000_000 };

export const LONGEST = { title: 150, association: 80 };
