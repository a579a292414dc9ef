//! The page fetches the program in two parts: what the Build view needs, and on demand the rest. Whatever is
//! reached only through a function declared with [`on_demand!`] is in the second part.

/// Declares `$name`, which awaits `$function` once that has been loaded. Its borrows have the lifetime `'a`.
macro_rules! on_demand {
    ($(#[$doc:meta])* $visibility:vis async fn $name:ident($($argument:ident: $kind:ty),* $(,)?) -> $output:ty = $function:path) => {
        $(#[$doc])*
        $visibility async fn $name<'a>($($argument: $kind),*) -> $crate::error::Result<$output> {
            #[cfg(all(feature = "on-demand", target_family = "wasm"))]
            {
                type Work<'a> = std::pin::Pin<Box<dyn Future<Output = $crate::error::Result<$output>> + 'a>>;
                #[wasm_split_helpers::wasm_split(rest, fallible)]
                fn $name<'a>($($argument: $kind),*) -> Result<Work<'a>, wasm_split_helpers::SplitLoaderError> {
                    Ok(Box::pin($function($($argument),*)))
                }
                let work = $name($($argument),*).await.map_err(|_| $crate::Error::new($crate::words::say!(not_loaded)))?;
                work.await
            }
            #[cfg(not(all(feature = "on-demand", target_family = "wasm")))]
            $function($($argument),*).await
        }
    };
}

pub(crate) use on_demand;
