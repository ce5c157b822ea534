//! Fixed-size little-endian values, declared once for reading, writing and `inspect`.

use std::fmt::Debug;

/// A value with a fixed little-endian layout and no padding.
pub(crate) trait Record: Sized + Debug {
    const SIZE: usize;

    /// Decodes the first `SIZE` bytes. Only [`peek`] and the cursor call this, once they know the bytes are there.
    fn decode(bytes: &[u8]) -> Self;

    fn encode(&self, out: &mut Vec<u8>);

    /// Reports the name, size and value of each field. A number or an array is one unnamed field.
    fn fields(&self, visit: &mut dyn FnMut(&'static str, usize, &dyn Debug)) {
        visit("", Self::SIZE, self);
    }
}

/// The value at `offset`, if it is all there. For recognising a file; parsers use a cursor.
#[inline]
pub(crate) fn peek<T: Record>(bytes: &[u8], offset: usize) -> Option<T> {
    bytes.get(offset..)?.get(..T::SIZE).map(T::decode)
}

macro_rules! numbers {
    ($($number:ty),*) => {$(
        impl Record for $number {
            const SIZE: usize = size_of::<$number>();

            #[inline]
            fn decode(bytes: &[u8]) -> Self {
                let mut own = [0; Self::SIZE];
                own.copy_from_slice(&bytes[..Self::SIZE]);
                Self::from_le_bytes(own)
            }

            #[inline]
            fn encode(&self, out: &mut Vec<u8>) {
                out.extend_from_slice(&self.to_le_bytes());
            }
        }
    )*};
}
numbers!(u8, i8, u16, i16, u32, i32, u64, f32);

impl<T: Record, const N: usize> Record for [T; N] {
    const SIZE: usize = T::SIZE * N;

    #[inline]
    fn decode(bytes: &[u8]) -> Self {
        std::array::from_fn(|i| T::decode(&bytes[i * T::SIZE..]))
    }

    #[inline]
    fn encode(&self, out: &mut Vec<u8>) {
        self.iter().for_each(|item| item.encode(out));
    }
}

/// Declares structs whose fields lie in a file in the order written, and makes each a [`Record`].
macro_rules! record {
    ($($(#[$meta:meta])* $vis:vis struct $name:ident {
        $($(#[$field_meta:meta])* $field_vis:vis $field:ident: $type:ty),* $(,)?
    })+) => {$(
        $(#[$meta])*
        #[derive(Debug, Clone, Copy, PartialEq)]
        $vis struct $name {
            $($(#[$field_meta])* $field_vis $field: $type),*
        }

        impl $crate::bytes::Record for $name {
            const SIZE: usize = 0 $(+ <$type as $crate::bytes::Record>::SIZE)*;

            #[inline]
            fn decode(bytes: &[u8]) -> Self {
                let mut rest = &bytes[..Self::SIZE];
                let mut take = |size| {
                    let (field, after) = rest.split_at(size);
                    rest = after;
                    field
                };
                Self { $($field: $crate::bytes::Record::decode(take(<$type as $crate::bytes::Record>::SIZE))),* }
            }

            fn encode(&self, out: &mut Vec<u8>) {
                $($crate::bytes::Record::encode(&self.$field, out);)*
            }

            fn fields(&self, visit: &mut dyn FnMut(&'static str, usize, &dyn std::fmt::Debug)) {
                $(visit(stringify!($field), <$type as $crate::bytes::Record>::SIZE, &self.$field);)*
            }
        }
    )+};
}
pub(crate) use record;

/// Writing records to a byte vector.
pub(crate) trait Put {
    fn put<T: Record>(&mut self, value: T);
    fn put_all<T: Record>(&mut self, values: &[T]);
    /// Fills in a value, such as an offset, for which room was left earlier.
    fn put_at<T: Record>(&mut self, offset: usize, value: T);
    /// Appends `filler` until the length is a multiple of `alignment`.
    fn pad_to(&mut self, alignment: usize, filler: u8);
}

impl Put for Vec<u8> {
    #[inline]
    fn put<T: Record>(&mut self, value: T) {
        value.encode(self);
    }

    fn put_all<T: Record>(&mut self, values: &[T]) {
        self.reserve(values.len() * T::SIZE);
        values.iter().for_each(|value| value.encode(self));
    }

    fn put_at<T: Record>(&mut self, offset: usize, value: T) {
        let end = self.len();
        value.encode(self);
        self.copy_within(end.., offset);
        self.truncate(end);
    }

    fn pad_to(&mut self, alignment: usize, filler: u8) {
        self.resize(self.len().next_multiple_of(alignment), filler);
    }
}
