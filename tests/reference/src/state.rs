//! Storage as a node keeps it: committed state in a trie, this block's writes in an overlay.

use serde_json::{json, Map, Value};
use sp_core::{
    bytes::to_hex,
    storage::{StateVersion, Storage},
    traits::{ReadRuntimeVersion, ReadRuntimeVersionExt},
    Blake2Hasher,
};
use sp_externalities::Externalities;
use sp_state_machine::{Ext, InMemoryBackend, OverlayedChanges};
use std::collections::BTreeMap;

pub struct State {
    backend: InMemoryBackend<Blake2Hasher>,
    overlay: OverlayedChanges<Blake2Hasher>,
    /// The whole state as last reported, which each answer's `changes` is relative to.
    pub reported: BTreeMap<Vec<u8>, Vec<u8>>,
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

/// Answers list events by themselves, so `changes` leaves this key out.
pub fn events_key() -> [u8; 32] {
    frame_support::storage::storage_prefix(b"System", b"Events")
}

impl State {
    pub fn new(committed: Storage) -> Self {
        Self {
            reported: committed.top.clone(),
            backend: (committed, StateVersion::V1).into(),
            overlay: Default::default(),
        }
    }

    pub fn run<R>(&mut self, action: impl FnOnce() -> R) -> R {
        let mut extensions = sp_externalities::Extensions::new();
        extensions.register(ReadRuntimeVersionExt::new(NoWasm));
        let mut ext = Ext::new(&mut self.overlay, &self.backend, Some(&mut extensions));
        sp_externalities::set_and_run_with_externalities(&mut ext, action)
    }

    /// Keys whose value differs from the last report, `System.Events` aside.
    pub fn take_changes(&mut self) -> Map<String, Value> {
        let events_key = events_key();
        let mut changes = Map::new();
        for (key, entry) in self.overlay.changes_mut() {
            let value = entry.value();
            if self.reported.get(key) == value {
                continue;
            }
            match value {
                Some(value) => self.reported.insert(key.clone(), value.clone()),
                None => self.reported.remove(key),
            };
            if key[..] != events_key {
                changes.insert(hex(key), json!(value.map(hex)));
            }
        }
        changes
    }

    /// Moves the overlay into the trie. Its changes count as reported.
    pub fn commit(&mut self) {
        self.take_changes();
        let commit = self.overlay.drain_storage_changes(&self.backend, StateVersion::V1);
        let commit = commit.expect("an in-memory backend cannot fail");
        self.backend.apply_transaction(commit.transaction_storage_root, commit.transaction);
    }

    pub fn root(&mut self) -> Value {
        json!({ "root": hex(self.run(|| sp_io::storage::root(StateVersion::V1))) })
    }

    pub fn export(&self) -> Value {
        let state: Map<_, _> = self.reported.iter().map(|(k, v)| (hex(k), hex(v).into())).collect();
        json!({ "state": state })
    }
}
