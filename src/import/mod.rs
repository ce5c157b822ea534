//! Edits, back into the game.
