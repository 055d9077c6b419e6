//! Memory in WebAssembly.

/// Grows the heap by this much in one step, if it can. The allocator would take 64 kB at a time, and each step
/// costs the host a system call and often a garbage collection: a third of the time to load a large problem.
/// Pages that are never touched cost no memory.
pub fn make_room(bytes: usize) {
    let mut room = Vec::<u8>::new();
    if room.try_reserve_exact(bytes.clamp(8 << 20, 1 << 30)).is_ok() {
        std::hint::black_box(room);
    }
}
