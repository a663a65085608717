// Perl that replaces one of gitweb's own subroutines. Each is safe to load again, as FastCGI does.

/** The security guide, and every complete configuration on the site, hold the same lines. */
export const DASH_GUARD = String.raw`# Git would take a revision or a grep search that starts with "-" for an option.
our $stock_validation //= \&evaluate_and_validate_params;
{
    no warnings 'redefine';
    *evaluate_and_validate_params = sub {
        $stock_validation->();
        my @values = ($hash, $hash_base, $hash_parent_base);
        # gitweb's own links to the combined diff of a merge hold -c or --cc.
        push @values, $hash_parent
            if ($action // "") ne "commitdiff" || ($hash_parent // "") !~ /\A(-c|--cc)\z/;
        push @values, $searchtext if ($searchtype // "") eq "grep";
        die_error(400, "A value must not start with a dash") if grep { defined && /\A-/ } @values;
    };
}`;

export const ESCAPED_TITLE = String.raw`# gitweb escapes the site's name in feeds, but not in the title of a page.
our $stock_title //= \&get_page_title;
{
    no warnings 'redefine';
    *get_page_title = sub {
        local $site_name = esc_html($site_name);
        $stock_title->();
    };
}`;

export const UNKNOWN_PATH_IS_404 = String.raw`# A path that names no repository gives 404, as a hidden one does, and not the project list.
our $stock_path_reader //= \&evaluate_path_info;
{
    no warnings 'redefine';
    *evaluate_path_info = sub {
        $stock_path_reader->();
        $input_params{'project'} //= $path_info if length $path_info;
    };
}`;
