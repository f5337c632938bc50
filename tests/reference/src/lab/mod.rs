//! A second runtime, for the functions that pallets offer to each other rather than to users.

mod assets;
mod balances;
mod hooks;
mod json;
mod runtime;
mod system;

use crate::{
    chain::{result_json, Chain},
    wire::Origin,
};
use codec::DecodeAll;
use json::Arguments;
pub use runtime::Runtime;
use runtime::{RuntimeCall, RuntimeGenesisConfig, RuntimeOrigin};
use serde::Deserialize;
use serde_json::Value;
use sp_core::{storage::Storage, Bytes};
use sp_runtime::BuildStorage;

#[derive(Deserialize)]
#[serde(tag = "op", rename_all = "camelCase")]
pub enum Request {
    Invoke {
        pallet: String,
        method: String,
        args: Vec<Value>,
    },
    Dispatch {
        origin: Origin,
        call: Bytes,
    },
    Advance {
        blocks: u32,
    },
    #[serde(other)]
    General,
}

pub fn genesis() -> Result<Storage, String> {
    RuntimeGenesisConfig::default().build_storage()
}

/// No storage layer is opened, so what a method wrote before it failed stays, as it does for a
/// pallet that carries on.
fn invoke(pallet: &str, method: &str, args: Arguments) -> Result<Value, String> {
    let result = match pallet {
        "System" => system::invoke(method, args)?,
        "Balances" => balances::invoke(method, args)?,
        "Assets" => assets::invoke(method, args)?,
        _ => return Err(format!("{pallet} has no methods")),
    };
    let mut answer = result_json::<Runtime>(result.clone().map(drop));
    if let Ok(value) = result {
        answer["value"] = value;
    }
    Ok(answer)
}

/// `None` for a request that is the same whatever runs.
pub fn answer(chain: &mut Chain<Runtime>, request: Request) -> Result<Option<Value>, String> {
    Ok(Some(match request {
        Request::Invoke { pallet, method, args } => {
            let answer = chain.state.run(|| invoke(&pallet, &method, Arguments::new(args)))?;
            chain.with_effects(answer)
        }
        Request::Dispatch { origin, call } => {
            let origin = match origin {
                Origin::Root => RuntimeOrigin::root(),
                Origin::None => RuntimeOrigin::none(),
                Origin::Signed(who) => RuntimeOrigin::signed(who.into()),
                _ => return Err("the lab has only System's origins".into()),
            };
            let call = RuntimeCall::decode_all(&mut &call[..]).map_err(|why| why.to_string())?;
            chain.dispatch(origin, call)
        }
        Request::Advance { blocks } => chain.advance(blocks)?,
        Request::General => return Ok(None),
    }))
}
