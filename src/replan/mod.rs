//! Changing a plan that is under way.
