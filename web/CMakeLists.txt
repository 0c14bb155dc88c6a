# The page.
add_custom_target(page DEPENDS engine_dist)
