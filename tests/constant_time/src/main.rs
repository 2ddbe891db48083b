//! Memcheck reports any branch or address that depends on undefined memory. With the secrets marked
//! undefined, each report is a timing leak. `.ci/constant-time` runs this.

use crabgrind::memcheck::{MemState, mark_mem};
use rand_xoshiro::{Xoshiro256PlusPlus as Rng, rand_core::SeedableRng};
use skewpoly::codes::{FixedGabidulin, Gabidulin, random_rank_error};
use skewpoly::{AnyPrime, ExtensionField, Field, Fq, Fqr, Frob, Frobenius, Modulus, Result};
use std::hint::black_box;

fn marked<T: Copy>(mut value: T, state: MemState) -> T {
    // This version of the crate misreads valgrind's answer. The control shows that marking works.
    let _ = mark_mem((&raw mut value).cast(), size_of::<T>(), state);
    value
}

fn secret<T: Copy>(value: T) -> T {
    marked(value, MemState::Undefined)
}

fn reveal<T: Copy>(value: T) -> T {
    marked(value, MemState::Defined)
}

fn field<F: ExtensionField>(rng: &mut Rng) {
    let [a, b] = secret([F::random(rng), F::random(rng)]);
    black_box([a + b, a - b, -a, a * b, a.square(), a.pow(secret(77)), F::from(secret(77))]);
    black_box([a.frobenius(1), a.frobenius(-1), F::sum_of_products([(a, b), (b, b)])]);
    black_box([F::conditional_select(&a, &b, a.ct_eq(&b)), a.inverse().unwrap_or(F::ZERO)]);
    black_box([a.norm(), a.trace(), a.to_base().unwrap_or(Field::ZERO)]);
    black_box([F::from_base(a.trace()), F::from_coordinates(a.coordinates())]);
    black_box((a == b, a.is_zero(), F::eliminate(&mut [a, b, a + b])));
    let _ = black_box(a.write_bytes(black_box(&mut vec![0; F::BYTES])));
}

/// Both decoders, on errors from rank zero to beyond the radius.
fn decoders<F: ExtensionField, const N: usize, const K: usize, S: Frobenius>(
    rng: &mut Rng,
) -> Result<()> {
    let points = random_rank_error(N, N, rng)?;
    let heap = Gabidulin::<F, S>::new(&points, K)?;
    let fixed = FixedGabidulin::<F, N, K, S>::new(std::array::from_fn(|i| points[i]))?;
    for rank in [0, 1, heap.radius(), N] {
        let message = [(); K].map(|()| F::random(rng));
        let error = random_rank_error::<F>(N, rank, rng)?;
        let (codeword, _) =
            (fixed.encode(&secret(message)), black_box(heap.encode(&secret(message))?));
        let word = secret(std::array::from_fn(|i| codeword[i] + error[i]));
        let (decoded, is_decoded) = heap.decode_ct(&word)?;
        for answer in [fixed.decode_ct(&word), (std::array::from_fn(|i| decoded[i]), is_decoded)] {
            let (decoded, is_decoded) = reveal(answer);
            assert_eq!(bool::from(is_decoded) && decoded == message, rank < N);
        }
    }
    Ok(())
}

struct Rqc256;
impl Modulus for Rqc256 {
    const POLYNOMIAL: &str = "x^181 + x^7 + x^6 + x + 1";
}

type Binary<const R: usize> = Fqr<Fq<2, 1>, R>;

fn main() -> Result<()> {
    let rng = &mut Rng::seed_from_u64(1);
    field::<Binary<8>>(rng);
    field::<Binary<32>>(rng);
    field::<Binary<64>>(rng);
    field::<Binary<127>>(rng);
    field::<Fqr<Fq<2, 1>, 181, Rqc256>>(rng);
    field::<Fqr<Fq<2, 8>, 4>>(rng);
    field::<Fqr<Fq<5, 1>, 3>>(rng);
    field::<Fqr<Fq<3, 2>, 10>>(rng);
    field::<Fqr<Fq<65537, 1>, 4>>(rng);
    field::<Fqr<Fq<1_000_003, 1, AnyPrime>, 2>>(rng);
    field::<Fqr<Fq<18_446_744_073_709_551_557, 1>, 2>>(rng);
    decoders::<Binary<8>, 8, 4, Frob<3>>(rng)?;
    decoders::<Binary<32>, 32, 16, Frob<1>>(rng)?;
    decoders::<Binary<127>, 113, 3, Frob<1>>(rng)?;
    decoders::<Fqr<Fq<2, 1>, 181, Rqc256>, 179, 3, Frob<1>>(rng)?;
    let leaks = crabgrind::count_errors();

    let _ = black_box(secret(Binary::<32>::random(rng)).inverse_vartime());
    let caught = crabgrind::count_errors() - leaks;
    println!("{leaks} leaks; {caught} in the variable-time control");
    assert!(leaks == 0 && caught > 0);
    Ok(())
}
