// The shape of assets/story.json. In its texts, *stars* mark what the player can look at.

/** What is said instead, until a deed has been done. */
export interface Lock {
  until: string;
  text: string;
}

export interface Room {
  name: string;
  text: string;
  /** Its column and row on the map. */
  place: [number, number];
  /** The room that lies in each direction. */
  exits: Record<string, string>;
  lock?: Lock;
}

export interface Thing {
  text: string;
  /** Where it starts. A thing without a room is given by a deed. */
  room?: string;
  portable?: boolean;
  /** Other words for it. */
  also?: string[];
  /** How it looks once a deed is done. */
  after?: { deed: string; text: string };
}

/** What happens when a thing is used on another. A deed has the name of the thing that it uses up. */
export interface Deed {
  on: string;
  text: string;
  /** The words that mean this deed rather than another on the same thing. */
  verbs?: string[];
  gives?: string;
  lock?: Lock;
}

export interface Story {
  opening: string;
  start: string;
  rooms: Record<string, Room>;
  things: Record<string, Thing>;
  deeds: Record<string, Deed>;
  signal: { flashes: number; wrong: string; right: string };
}
