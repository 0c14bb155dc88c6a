// As in core/graph/limits.hpp. It is applied here too, so that a larger file is not even read.
export const mostFileBytes = 256 * 2 ** 20;
export const fileTooLarge = "the file is past the limit of 256 MB";
