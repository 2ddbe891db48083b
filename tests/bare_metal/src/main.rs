//! Decodes with no heap, and with the `heap` feature also factors. `.ci/bare-metal` runs this.
#![no_std]
#![no_main]

#[cfg(feature = "heap")]
mod factor;

use core::hint::black_box;
use cortex_m as _; // for its critical sections
use cortex_m_semihosting::{debug, hprintln};
use skewpoly::codes::FixedGabidulin;
use skewpoly::{Field, Fq, Fqr};

type K = Fqr<Fq<2, 1>, 32>;

/// Corrects an error of rank 8, and refuses one of rank 9.
fn decodes() -> bool {
    let power = |i: usize| black_box(K::GENERATOR).pow(i as u64);
    let Ok(code) = FixedGabidulin::<K, 32, 16>::new(core::array::from_fn(power)) else {
        return false;
    };
    let message = core::array::from_fn(|i| power(1000 * i));
    let decode = |rank| {
        let mut word = code.encode(&message);
        word.iter_mut().enumerate().for_each(|(i, symbol)| *symbol += power(77 + i % rank));
        code.decode(&word)
    };
    decode(8) == Ok(message) && decode(9).is_err()
}

/// Runs a job, and reports how deep the stack has been.
fn check(name: &str, job: fn() -> bool) {
    cortex_m_stack::repaint_stack();
    let is_right = black_box(job)();
    let stack = cortex_m_stack::stack_size() - cortex_m_stack::stack_painted();
    hprintln!("{} {}, in {} bytes of stack", name, if is_right { "right" } else { "WRONG" }, stack);
    if !is_right {
        exit(debug::EXIT_FAILURE);
    }
}

fn exit(status: debug::ExitStatus) -> ! {
    loop {
        debug::exit(status);
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    check("decoded", decodes);
    #[cfg(feature = "heap")]
    check("factored", factor::factors);
    exit(debug::EXIT_SUCCESS)
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    exit(debug::EXIT_FAILURE)
}
