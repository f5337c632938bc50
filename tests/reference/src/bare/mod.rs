//! Storage without a runtime: raw keys, FRAME's storage items over them, and transactions.

mod items;
mod methods;

use crate::state::{hex, State};
use frame_support::storage::unhashed;
use serde::Deserialize;
use serde_json::{json, Value};
use sp_core::{storage::Storage, Bytes};
use sp_io::storage as host;

#[derive(Deserialize)]
#[serde(tag = "op", rename_all = "camelCase")]
pub enum Request {
    /// Without a value, it removes the key.
    Write {
        key: Bytes,
        value: Option<Bytes>,
    },
    ClearPrefix {
        prefix: Bytes,
        limit: Option<u32>,
    },
    Item(methods::Access),
    Transaction {
        steps: Vec<Request>,
        keep: bool,
    },
    Commit,
    Root,
    #[serde(other)]
    General,
}

fn cleared(result: sp_io::MultiRemovalResults) -> Value {
    json!({
        "maybe_cursor": result.maybe_cursor.map(hex),
        "backend": result.backend,
        "unique": result.unique,
        "loops": result.loops,
    })
}

fn run(step: Request) -> Result<Value, String> {
    match step {
        Request::Write { key, value: Some(value) } => host::set(&key, &value),
        Request::Write { key, value: None } => host::clear(&key),
        Request::ClearPrefix { prefix, limit } => {
            return Ok(cleared(unhashed::clear_prefix(&prefix, limit, None)))
        }
        Request::Item(access) => return items::access(&access),
        Request::Transaction { steps, keep } => {
            host::start_transaction();
            let values: Result<Value, _> = steps.into_iter().map(run).collect();
            if keep && values.is_ok() {
                host::commit_transaction();
            } else {
                host::rollback_transaction();
            }
            return values;
        }
        Request::Commit | Request::Root | Request::General => {
            return Err("a transaction cannot hold this".into())
        }
    }
    Ok(Value::Null)
}

/// The state, all committed, in a new trie. Updating the old one is not safe among keys that prefix
/// each other: asked to remove an absent key that ends where a branch begins, trie-db 0.32 takes that
/// branch's value, and may panic.
fn rebuilt(state: &State) -> State {
    State::new(Storage { top: state.reported.clone(), ..Default::default() })
}

/// `None` for a request that is the same whatever runs.
pub fn answer(state: &mut State, request: Request) -> Result<Option<Value>, String> {
    let value = match request {
        Request::General => return Ok(None),
        Request::Root => return Ok(Some(rebuilt(state).root())),
        Request::Commit => {
            *state = rebuilt(state);
            Value::Null
        }
        step => state.run(|| run(step))?,
    };
    Ok(Some(json!({ "value": value, "changes": state.take_changes() })))
}
