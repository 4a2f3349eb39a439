// An ordinary windlass is a bow roller with no arm.
export * from './bow-roller.js';
