//! Storage as a node keeps it: committed state in a backend, this block's writes in an overlay.

use crate::flat::Flat;
use frame_support::storage::storage_prefix;
use serde_json::{json, Map, Value};
use sp_core::{
    bytes::to_hex,
    storage::{well_known_keys::INTRABLOCK_ENTROPY, StateVersion, Storage},
    traits::{ReadRuntimeVersion, ReadRuntimeVersionExt},
    Blake2Hasher,
};
use sp_externalities::{set_and_run_with_externalities, Extensions, Externalities};
use sp_state_machine::{Ext, InMemoryBackend, OverlayedChanges};
use std::collections::BTreeMap;

enum Committed {
    Trie(Box<InMemoryBackend<Blake2Hasher>>),
    Flat(Flat),
}

pub struct State {
    committed: Committed,
    overlay: OverlayedChanges<Blake2Hasher>,
    extensions: Extensions,
    /// The whole state as last reported, which each answer's `changes` is relative to.
    pub reported: BTreeMap<Vec<u8>, Vec<u8>>,
    /// What commits have written since the last report.
    unreported: BTreeMap<Vec<u8>, Option<Vec<u8>>>,
    /// The prefixes of the keys that no answer shows.
    hidden: Vec<Vec<u8>>,
}

/// There is no Wasm here, so `set_code` finds every blob unreadable.
struct NoWasm;

impl ReadRuntimeVersion for NoWasm {
    fn read_runtime_version(&self, _: &[u8], _: &mut dyn Externalities) -> Result<Vec<u8>, String> {
        Err("the reference does not run Wasm".into())
    }
}

pub fn hex(bytes: impl AsRef<[u8]>) -> String {
    to_hex(bytes.as_ref(), false)
}

impl State {
    pub fn new(committed: Storage) -> Self {
        let reported = committed.top.clone();
        let trie = Box::new((committed, StateVersion::V1).into());
        Self::over(Committed::Trie(trie), reported, Vec::new())
    }

    /// For a chain that seals many blocks a step. It computes no root for them, and its answers leave
    /// out what follows from their hashes, which an emulator that skips blocks cannot know.
    pub fn without_trie(committed: Storage) -> Self {
        let hidden = vec![
            storage_prefix(b"System", b"BlockHash").to_vec(),
            storage_prefix(b"System", b"ParentHash").to_vec(),
            INTRABLOCK_ENTROPY.to_vec(),
        ];
        Self::over(Committed::Flat(Flat(committed.top.clone())), committed.top, hidden)
    }

    fn over(
        committed: Committed,
        reported: BTreeMap<Vec<u8>, Vec<u8>>,
        hidden: Vec<Vec<u8>>,
    ) -> Self {
        let mut extensions = Extensions::new();
        extensions.register(ReadRuntimeVersionExt::new(NoWasm));
        let (overlay, unreported) = Default::default();
        Self { committed, overlay, extensions, reported, unreported, hidden }
    }

    pub fn run<R>(&mut self, action: impl FnOnce() -> R) -> R {
        let (overlay, extensions) = (&mut self.overlay, Some(&mut self.extensions));
        match &self.committed {
            Committed::Trie(trie) => {
                set_and_run_with_externalities(&mut Ext::new(overlay, &**trie, extensions), action)
            }
            Committed::Flat(flat) => {
                set_and_run_with_externalities(&mut Ext::new(overlay, flat, extensions), action)
            }
        }
    }

    /// Keys whose value differs from the last report. Answers list events by themselves, so
    /// `System.Events` is left out.
    pub fn take_changes(&mut self) -> Map<String, Value> {
        let events_key = storage_prefix(b"System", b"Events");
        let mut committed = std::mem::take(&mut self.unreported);
        committed.retain(|key, _| self.overlay.storage(key).is_none());
        let committed = committed.iter().map(|(key, value)| (key, value.as_ref()));
        let written = self.overlay.changes_mut().map(|(key, entry)| (key, entry.value()));

        let mut changes = Map::new();
        for (key, value) in committed.chain(written) {
            if self.reported.get(key) == value {
                continue;
            }
            match value {
                Some(value) => self.reported.insert(key.clone(), value.clone()),
                None => self.reported.remove(key),
            };
            if key[..] != events_key && is_shown(key, &self.hidden) {
                changes.insert(hex(key), json!(value.map(hex)));
            }
        }
        changes
    }

    /// Moves the overlay into the backend.
    pub fn commit(&mut self) {
        const INFALLIBLE: &str = "an in-memory backend cannot fail";
        let written = match &mut self.committed {
            Committed::Trie(trie) => {
                let commit = self.overlay.drain_storage_changes(&**trie, StateVersion::V1);
                let commit = commit.expect(INFALLIBLE);
                trie.apply_transaction(commit.transaction_storage_root, commit.transaction);
                commit.main_storage_changes
            }
            Committed::Flat(flat) => {
                let commit = self.overlay.drain_storage_changes(&*flat, StateVersion::V1);
                let written = commit.expect(INFALLIBLE).main_storage_changes;
                flat.apply(&written);
                written
            }
        };
        self.unreported.extend(written);
    }

    pub fn root(&mut self) -> Value {
        if let Committed::Flat(_) = self.committed {
            return Self::new(Storage { top: self.reported.clone(), ..Default::default() }).root();
        }
        json!({ "root": hex(self.run(|| sp_io::storage::root(StateVersion::V1))) })
    }

    pub fn export(&self) -> Value {
        let shown = self.reported.iter().filter(|(key, _)| is_shown(key, &self.hidden));
        let state: Map<_, _> = shown.map(|(key, value)| (hex(key), hex(value).into())).collect();
        json!({ "state": state })
    }
}

fn is_shown(key: &[u8], hidden: &[Vec<u8>]) -> bool {
    !hidden.iter().any(|prefix| key.starts_with(prefix))
}
