#!/usr/bin/perl
# gitweb-doctor.pl says why the gitweb on this machine misbehaves. MIT licence.
#
# It writes no file and opens no connection. A gitweb configuration is Perl, so loading it runs it:
# that happens only in a child process, as the web server's user, under a time limit.
#
#   1. The command                 4. Asking gitweb, through its own code
#   2. Finding the sites           5. The report
#   3. Processes and files         6. The text of each finding, after __DATA__
#
# To check that it is safe, read these. All the rest reads files and builds text.
#
#   identity_for, become   choose that user, and give up root
#   isolated, stop         start each child, and end it
#   load_gitweb            runs gitweb, and with it the configuration, in a child
#   run_program            runs git, or "perl -c", in a child
#   check_guard            sends gitweb one harmless value
package GitwebDoctor;

use 5.014;
use warnings;
no warnings qw(once redefine);    ## no critic (ProhibitNoWarnings): it wraps gitweb's routines

# The smallest installation of Perl has all of these.
use Cwd            qw(getcwd realpath);
use File::Basename qw(basename dirname);
use File::Glob     qw(bsd_glob);
use File::Spec;
use Getopt::Long qw(GetOptionsFromArray);
use List::Util   qw(first);
use POSIX        qw(EACCES R_OK W_OK X_OK);
use Scalar::Util qw(looks_like_number reftype);
use Symbol       qw(qualify_to_ref);

# The documentation site that this copy came from. Its build fills this in.
my $SITE = '';

my $USAGE = <<'END';
Usage: perl gitweb-doctor.pl [OPTION]... [PROJECT]

Finds gitweb, says what is in effect, and names what is wrong. It changes nothing.
PROJECT asks about one repository, by its name in gitweb's URLs.

  --script FILE         gitweb.cgi
  --config FILE         the file that the web server names in GITWEB_CONFIG
  --server-config FILE  the configuration of Apache, nginx, lighttpd or Caddy
  --user NAME           the user that gitweb runs as
  --query QUERY         also try one page, such as 'p=hello.git;a=blame;f=README'
  --visitor NAME        look as the visitor who logged in with this name
  --timeout SECONDS     how long gitweb may hang (10)
  --docs URL            the documentation site to link to
  --redact              leave out names and paths, for pasting in public
  --json                print JSON

Exit status: 0 no problem, 1 problems found or input refused, 2 wrong usage.
END

my @SCRIPTS = qw(
  /usr/share/gitweb/gitweb.cgi /var/www/git/gitweb.cgi /usr/local/share/gitweb/gitweb.cgi
  /usr/local/share/examples/git/gitweb/gitweb.cgi /opt/homebrew/share/gitweb/gitweb.cgi
  /usr/lib/cgi-bin/gitweb.cgi /var/www/cgi-bin/gitweb.cgi
);

my %SERVERS = (
    Apache => {
        program => qr/^(?:apache2|httpd)/,
        option  => qr/^-f(.*)/,
        read    => \&read_apache,
        files   => [
            qw(/etc/apache2/apache2.conf /etc/httpd/conf/httpd.conf /etc/apache2/httpd.conf),
            '/usr/local/etc/apache24/httpd.conf',
            '/usr/local/apache2/conf/httpd.conf'
        ],
    },
    nginx => {
        program => qr/^(?:nginx|openresty)/,
        option  => qr/^-c(.*)/,
        read    => \&read_nginx,
        files   => [qw(/etc/nginx/nginx.conf /usr/local/etc/nginx/nginx.conf /usr/local/nginx/conf/nginx.conf)],
    },
    lighttpd => {
        program => qr/^lighttpd /,
        option  => qr/^-D?f(.*)/,
        read    => \&read_lighttpd,
        files   => [qw(/etc/lighttpd/lighttpd.conf /usr/local/etc/lighttpd/lighttpd.conf)],
    },
    Caddy => {
        program => qr/^caddy|^\S+ \S+ run .*caddyfile/i,
        option  => qr/^--?config=?(.*)/,
        read    => \&read_caddy,
        files   => [qw(/etc/caddy/Caddyfile /usr/local/etc/caddy/Caddyfile)],
    }, );

my $SAMPLE       = 10;           # repositories whose pages are tried
my $FEW          = 50;           # up to so many repositories, each loose object is checked
my $MOST_BYTES   = 4_000_000;    # of a file or a page
my $MOST_NESTING = 20;           # of includes and links

my $HAS_OWN_MODULES = $ENV{PERL5LIB} || $ENV{PERLLIB};

my %option = ( timeout => 10 );
my %CATALOGUE;
my $to_parent;                   # in a child, the pipe that takes its results

# ---------------------------------------------------------------------------- 1. The command

sub doctor {
    my @arguments = @_;
    my @flags     = qw(script=s config=s server-config=s user=s query=s visitor=s timeout=i docs=s redact json help);
    local $SIG{__WARN__} = sub { print {*STDERR} printable( $_[0] =~ s/\n\z//r ), "\n" };
    GetOptionsFromArray( \@arguments, \%option, @flags ) or refuse( 2, 'See --help.' );
    if ( $option{help} ) {
        print $USAGE;
        return 0;
    }
    check_options(@arguments);
    read_catalogue();

    my @sites = find_sites();
    $_->{identity} = identity_for($_) for @sites;
    my @reports = map  { report_on( examine($_) ) } @sites;
    my @broken  = grep { @{ $_->{problems} } } @reports;
    @reports = ( @broken, grep { !@{ $_->{problems} } } @reports );
    my ( $first, @others ) = @reports;
    print $option{json}
      ? json( { %{$first}, otherSites => \@others } ) . "\n"
      : join "\n", map { as_text( $reports[$_], $_ + 1, scalar @reports ) } keys @reports;
    return @broken ? 1 : 0;
}

sub check_options {
    my @projects = @_;
    refuse( 2, 'Name one project at most. See --help.' )           if @projects > 1;
    refuse( 2, '--timeout takes a number of seconds, 1 or more.' ) if $option{timeout} < 1;
    $option{project} = $projects[0];
    if ( defined $option{query} ) {
        $option{query} =~ s/^[^?]*\?|#.*//gs;
        my @pairs = map {
            [ map { tr/+/ /r =~ s/%([[:xdigit:]]{2})/chr hex $1/ger } /^([^=]*)=?(.*)/s ]
        } split /[;&]/, $option{query};
        $option{project} //= first { defined } map { $_->[0] eq 'p' ? $_->[1] : () } @pairs;
        refuse( 2, 'A value in --query starts with a dash, and Git would take it for an option.' )
          if grep { $_->[1] =~ /^-/ && "@{$_}" ne 'opt --no-merges' } @pairs;
    }
    $option{config} //= $ENV{GITWEB_CONFIG} || undef if !$option{'server-config'};
    $option{$_} = File::Spec->rel2abs( $option{$_} ) for grep { defined $option{$_} } qw(script config server-config);
    my ( $script, $file ) = @option{qw(script server-config)};
    refuse( 1, "--server-config $file: " . ( -d $file ? 'it is a directory' : $! ) )
      if $file && !defined contents($file);
    refuse( 1, "--script $script: $!" )                          if $script && !-e $script && $! != EACCES;
    refuse( 1, "--script $script: this is not gitweb's script" ) if $script && -r $script  && !is_gitweb($script);
    return;
}

sub refuse {
    my ( $status, $message ) = @_;
    $message =~ s{/\S+}{<path>}g if $option{redact};
    print {*STDERR} 'gitweb-doctor: ', printable($message), "\n";
    exit $status;
}

# A finding is the id of its text in part 6, and the values that fill it in.
sub finding {
    my ( $id, %values ) = @_;
    return { %values, id => $id };
}

# ---------------------------------------------------------------------------- 2. Finding the sites
#
# A site is one gitweb that a server runs: {script, env, server, place, user, findings, ...}.
# Its file_for tells where a URL leads, if that is certain: (file, is_run) or (passed_at).

sub find_sites {
    my @servers = servers();
    my @sites   = sites_asked_for(@servers);
    if ( $option{config} ) {
        $_->{env}{GITWEB_CONFIG} = $option{config} for @sites;
    }
    elsif ( !$option{script} && !grep { $_->{server} && !$_->{unused} } @sites ) {
        push @{ $sites[0]{findings} },
          map { finding( 'no-site', server => $_->{kind}, file => $_->{file} ) } grep { leads_nowhere($_) } @servers;
    }

    # One site under several names or ports is reported once.
    my ( %seen, @distinct );
    for my $site (@sites) {
        my @faults = grep { !$CATALOGUE{$_}{is_note} } map { $_->{id} } @{ $site->{findings} };
        push @distinct, $site if !$seen{ json( [ @{$site}{qw(script env user)}, @faults ] ) }++;
    }
    return @distinct;
}

# The sites of the servers that run, or else of those that are installed, as far as the flags allow.
sub sites_asked_for {
    my @servers         = @_;
    my @all             = map  { sites_of($_) } @servers;
    my @sites           = grep { $_->{server}{process} } @all;
    my $is_stock_wanted = $option{'server-config'} || !$option{script} && !$option{user};
    @sites = grep { !$_->{unused} || $is_stock_wanted } @all            if !@sites;
    @sites = grep { same_file( $_->{script}, $option{script} ) } @sites if $option{script};
    my @users = unique( map { $_->{user} // () } grep { !$_->{unused} } @sites );
    if ( $option{config} ) {
        my @same = grep { same_file( $_->{env}{GITWEB_CONFIG}, $option{config} ) } @sites;
        @sites = @same if @same || !$option{'server-config'};
    }
    if ( $option{'server-config'} && !@sites ) {
        @sites = map { +{ %{$_}, script => $option{script}, findings => [ @{ $_->{server}{findings} } ] } } @all;
        @users = $servers[0]{user} // ();
    }
    return @sites ? without_stock_sites(@sites) : site_without_server( @users == 1 ? @users : undef, @servers );
}

# A server that runs, was read whole, and neither has a gitweb nor passes requests on.
sub leads_nowhere {
    my ($server) = @_;
    return if !$server->{process} || @{ $server->{sites} } || @{ $server->{findings} };
    return !grep { $_->{name} =~ /proxy|_pass$|cgi\.server/ } everywhere( $server->{directives} );
}

# A package may publish gitweb by itself, beside the site that someone has set up. Such a site
# counts only if it is the best that there is, or the only one with its GITWEB_CONFIG.
sub without_stock_sites {
    my @sites = @_;
    my $rank  = sub { $_[0]{stock} ? $_[0]{stock} + ( $_[0]{env}{GITWEB_CONFIG} ? 0 : 2 ) : 0 };
    my ( @kept, %covered, %noted );
    for my $site ( sort { $rank->($a) <=> $rank->($b) } @sites ) {
        my $config = $site->{env}{GITWEB_CONFIG};
        if ( !@kept || $rank->($site) == $rank->( $kept[0] ) || $config && !$covered{$config} ) {
            push @kept, $site;
            $covered{ $config // '' } = 1;
        }
        elsif ( !$site->{unused} && !$noted{ $site->{place} }++ ) {
            push @{ $kept[0]{findings} }, finding( 'stock-site', place => $site->{place}, url => $site->{url} );
        }
    }
    return @kept;
}

sub site_without_server {
    my ( $user, @servers ) = @_;
    my $script = $option{script} // installed_script();
    refuse( 1, 'Found no gitweb on this machine. Name its script with --script.' ) if !$script;
    my %env = map { $_ => $ENV{$_} } grep { /^GITWEB_/ } keys %ENV;
    my @gaps = $option{'server-config'} ? map { @{ $_->{findings} } } @servers : ();
    push @gaps, finding( $option{config} ? 'no-server' : 'no-server-or-config' );
    return { script => $script, env => \%env, user => $user, findings => \@gaps };
}

sub installed_script {
    my @beside_git = map { dirname($_) . '/share/gitweb/gitweb.cgi' } split /:/, $ENV{PATH} // '';
    return first { is_gitweb($_) } @SCRIPTS, @beside_git;
}

sub is_gitweb {
    my ($file) = @_;
    state %known;
    return $known{$file} //= ( contents($file) // '' ) =~ /^sub git_project_list\b/m ? 1 : 0;
}

# The servers that run, with the file that each was started with, and those that are only installed.
sub servers {
    my @servers;
    for my $kind ( sort keys %SERVERS ) {
        my $default = first { -f } @{ $SERVERS{$kind}{files} };
        for my $process ( grep { "$_->{name} @{ $_->{arguments} }" =~ $SERVERS{$kind}{program} } processes() ) {
            my $parent = first { $_->{pid} == $process->{parent} } processes();
            next if $parent && $parent->{name} eq $process->{name};
            my $file = file_argument( $process, $SERVERS{$kind}{option} ) // $default;
            push @servers, { kind => $kind, file => $file, process => $process } if $file;
        }
        push @servers, { kind => $kind, file => $default }
          if $default && !grep { same_file( $_->{file}, $default ) } @servers;
    }
    my $given = $option{'server-config'} or return map { read_server($_) } @servers;

    my $same = first { same_file( $_->{file}, $given ) } @servers;
    return read_server($same) if $same;
    my $kind = server_kind($given);
    for my $server ( grep { $_->{kind} eq $kind } @servers ) {
        next if !read_server($server)->{has_read}{ realpath($given) };
        $server->{sites} = [ grep { same_file( $_->{place} =~ s/:\d+$//r, $given ) } @{ $server->{sites} } ];
        return $server if @{ $server->{sites} };
    }
    return read_server( { kind => $kind, file => $given } );
}

sub file_argument {
    my ( $process, $pattern ) = @_;
    my @words = @{ $process->{arguments} };
    my ($base) = $process->{name} =~ /nginx/ ? "@words" =~ / -p ?(\S+)/ : "@words" =~ / -d ?(\S+)/;
    while ( defined( my $word = shift @words ) ) {
        my ($joined) = $word =~ $pattern or next;
        my $file = length $joined ? $joined : shift @words // return;
        $file = File::Spec->rel2abs( $file, $base // readlink("/proc/$process->{pid}/cwd") // '/' );
        return $file if -f $file || @words;

        # nginx cuts its command line short where it has no room.
        return ( first { ( contents($_) // '' ) =~ /^\s*events\b/m } map { bsd_glob( "$file$_", 0 ) } '*', '*/*' )
          // $file;
    }
    return;
}

sub server_kind {
    my ($file) = @_;
    my $text = contents($file) =~ s/^\s*#.*//gmr;
    return 'Apache'
      if $text =~ m{^\s*(?:</\w+>|(?:LoadModule|ServerRoot|SetEnv|(?:Script)?Alias|DocumentRoot)\s[^;\n]*$)}mi;
    return 'lighttpd' if $text =~ /^\s*(?:\$HTTP\[|[a-z]+\.[\w.-]+\s*[+:]?=|include(?:_shell)?\s+"[^;\n]*$)/m;
    return 'nginx'    if $text =~ /;[\s}]*(?:#.*)?$/m;
    return 'Apache'   if $text =~ /^\s*Include(?:Optional)?\s/mi;
    return 'Caddy'    if $text =~ /\{\s*$|^\s*import\s/m;
    return refuse( 1, "--server-config $file: this is not a configuration of Apache, nginx, lighttpd or Caddy" );
}

sub read_server {
    my ($server) = @_;

    # A file that the server itself would refuse can trip a reader anywhere.
    local $SIG{__WARN__} = sub { $server->{is_garbled} = 1 };
    $server->{findings} = [];
    $server->{sites}    = eval { [ $SERVERS{ $server->{kind} }{read}->($server) ] } // [];
    push @{ $server->{findings} }, finding( 'server-garbled', file => $server->{file} ) if $@ || $server->{is_garbled};
    $server->{sites} = [ sites_by_setting($server) ] if !@{ $server->{sites} };
    if ( my $master = $server->{process} ) {
        my $worker = first { $_->{uid} != 0 } $master,
          grep { $_->{parent} == $master->{pid} && $_->{name} eq $master->{name} } processes();
        @{$server}{qw(user worker)} = ( user_name( $worker->{uid} ), $worker ) if $worker;
    }
    return $server;
}

# Each GITWEB_CONFIG that these directives name, as [file, place].
sub config_settings {
    my @directives = @_;
    my @settings;
    for my $directive (@directives) {
        my $text = join "\0", map {
            ref
              ? map { @{$_} } @{$_}
              : $_
        } @{ $directive->{words} };
        push @settings, map { [ $_, $directive->{place} ] } $text =~ m{\bGITWEB_CONFIG[\0=:](/[^\0,\]]+)}g;
    }
    return @settings;
}

# Where no URL can be followed to the script, each GITWEB_CONFIG still stands for a site.
sub sites_by_setting {
    my ($server) = @_;
    my $script = $option{script} // installed_script() // return;
    my @sites;
    for my $setting ( config_settings( everywhere( $server->{directives} ) ) ) {
        my %site = ( script => $script, place => $setting->[1] );
        push @sites,
          { %site, env => { GITWEB_CONFIG => $setting->[0] }, findings => [ finding( 'route-unknown', %site ) ] };
    }
    return @sites;
}

# Where GITWEB_CONFIG depends on the request, each file that it can name is a site.
sub variants {
    my ($site) = @_;
    my @files;
    for my $name ( unique( grep { $_ } $site->{env}{GITWEB_CONFIG}, @{ $site->{other_configs} // [] } ) ) {
        my $glob    = $name                          =~ s/[\$%]?\{[\w.:]+\}|[\$%]\w+/*/gr;
        my @matches = $glob eq $name ? $name : $glob =~ m{^/\w} ? bsd_glob( $glob, 0 ) : ();
        push @{ $site->{findings} }, finding( 'config-unknown', value => $name, place => $site->{place} ) if !@matches;
        push @files,                 @matches;
    }
    return $site if !@files;
    return map {
        +{ %{$site}, env => { %{ $site->{env} }, GITWEB_CONFIG => $_ }, findings => [ @{ $site->{findings} // [] } ] }
    } @files;
}

sub sites_of {
    my ($server) = @_;
    for my $site ( @{ $server->{sites} } ) {
        $site->{server} = $server;
        $site->{log} //= $server->{log};
        push @{ $site->{findings} }, @{ $server->{findings} };
        push @{ $site->{findings} }, finding( 'not-running', server => $server->{kind} )
          if !$server->{process} && processes();
        @{$site}{qw(user process)} = @{$server}{qw(user worker)} if !$site->{user} && !$site->{upstream};
        unwrap($site);
    }
    my @sites   = map { variants($_) } @{ $server->{sites} };
    my %reached = map { ( $_->{env}{GITWEB_CONFIG} // '' ) => 1 } @sites;
    my @unreached =
      grep { !$reached{ $_->[0] } && $_->[0] !~ /[\$%{]/ } config_settings( everywhere( $server->{directives} ) );
    for my $site ( grep { !$_->{env}{GITWEB_CONFIG} } @sites ) {
        push @{ $site->{findings} },
          map { finding( 'config-unreached', file => $_->[0], place => $_->[1] ) } @unreached;
    }
    return @sites;
}

# A short shell script may set GITWEB_CONFIG and then start the real gitweb.
sub wrapped_script {
    my ($file) = @_;
    my $text = contents($file) // '';
    return if $text !~ m{\A#!.*sh\b} || length $text > 4000;
    return first { is_gitweb($_) } $text =~ s/^\s*#.*//gmr =~ m{(/[\w./+-]+)}g;
}

sub unwrap {
    my ($site) = @_;
    my $script = wrapped_script( $site->{script} ) or return;
    my %passed = contents( $site->{script} ) =~ /^[^#\n]*?\b(GITWEB_\w+)=["']?([^\s"';]+)/gm;
    @{$site}{qw(folder script env)} = ( dirname( $site->{script} ), $script, { %{ $site->{env} }, %passed } );
    return;
}

# The gitweb at a path that a server publishes: the script itself, or one in that directory.
sub script_at {
    my ($path) = @_;
    $path =~ s{(?<=.)/+$}{};
    my $runs_gitweb = sub { is_gitweb( $_[0] ) || wrapped_script( $_[0] ) };
    return $path if $runs_gitweb->($path) || !-e $path && $path =~ m{git.?web.*\.f?cgi$|/git.?web$}i;
    my @names =
      sort { ( $b =~ /^gitweb/ ) <=> ( $a =~ /^gitweb/ ) } grep { /\.(?:f?cgi|pl|perl)$|^git/ } entries($path);
    my @below =
      map { ( "$_/gitweb.cgi", "$_/index.cgi" ) } grep { /^git|^cgi-bin$/ || -e "$path/$_/.htaccess" } entries($path);
    return first { $runs_gitweb->($_) } map { "$path/$_" } @names, @below;
}

# The files that an include names, as [path, text]. Notes those that cannot be read.
sub included {
    my ( $server, $pattern, $base, $depth ) = @_;
    $server->{is_garbled} = $server->{is_circular} = 1 if $depth > $MOST_NESTING;
    return if $server->{is_circular} || !length $pattern;
    my @files;
    $pattern = File::Spec->rel2abs( $pattern, $base );
    for my $path ( -e $pattern || $pattern !~ /[*?[]/ ? $pattern : sort( bsd_glob( $pattern, 0 ) ) ) {
        if    ( -d $path ) { push @files, included( $server, "$path/*", $base, $depth + 1 ) }
        elsif ( defined( my $text = contents($path) ) ) {
            $server->{has_read}{ realpath($path) } = 1;
            push @files, [ $path, $text =~ s/\r$//gmr =~ s/\A\xEF\xBB\xBF//r ];
        }
        else { push @{ $server->{findings} }, finding( 'include-unread', path => $path, error => "$!" ) }
    }
    return @files;
}

# Each reader turns its files into directives: {name, words, place, inside}.
sub named {
    my ( $directives, @names ) = @_;
    my %wanted = map { $_ => 1 } @names;
    return grep { $wanted{ $_->{name} } } @{$directives};
}

sub last_word {
    my ( $directives, @names ) = @_;
    my $directive = ( named( $directives, @names ) )[-1];
    return $directive ? $directive->{words}[0] : undef;
}

sub everywhere {
    my ($directives) = @_;
    return map { ( $_, everywhere( $_->{inside} // [] ) ) } @{$directives};
}

sub unquoted {
    my ($word) = @_;
    my ( $quote, $text ) = $word =~ /\A(["'`])(.*)\1\z/s or return $word;
    return $text =~ s/\\$quote/$quote/gr;
}

# Perl refuses to run code from a pattern that it reads at run time, as here.
sub matches {
    my ( $text, $pattern ) = @_;
    local $SIG{__WARN__} = sub { };
    return eval { $text =~ /$pattern/ } ? 1 : 0;
}

sub matches_glob {
    my ( $text, $glob, $end ) = @_;
    return matches( $text, '^' . ( quotemeta( $glob =~ s{/+$}{}r ) =~ s{\\\*}{[^/]*}gr =~ s{\\\?}{[^/]}gr ) . $end );
}

# Where a page's link to a file leads, if to this server.
sub linked_url {
    my ( $site, $link ) = @_;
    return if $link =~ m{^(?:\w+:|//|\.\.)} || !defined $site->{url} && $link !~ m{^/};
    $link =~ s/[?#].*//s;
    return $link =~ m{^/} ? $link : ( $site->{url} =~ s{[^/]*$}{}r ) . $link;
}

# ---- Apache

sub read_apache {
    my ($server) = @_;
    my @sites = apache_sites( $server, apache_files( $server, {} ) );
    return @sites if @sites || sites_by_setting($server) || !$server->{modules} || apache_has( $server, qw(cgi cgid) );

    # Debian's file for gitweb takes effect only once a CGI module is loaded.
    $server->{findings} = [];
    @sites = apache_sites( $server, apache_files( $server, { cgid => 1 } ) );
    @{$_}{qw(findings unused)} = ( [ finding('apache-no-cgi-module') ], 1 ) for @sites;
    return @sites;
}

sub apache_files {
    my ( $server, $modules ) = @_;
    my $folder    = dirname( $server->{file} );
    my $arguments = $server->{process} ? "@{ $server->{process}{arguments} }" : '';
    my %exported  = ( contents("$folder/envvars") // '' ) =~ s/\$\{?SUFFIX\}?|["']//gr =~ /^\s*export\s+(\w+)=(\S*)/gm;
    $server->{root}      = $arguments =~ / -d ?(\S+)/ ? $1 : $folder =~ s{/conf$}{}r;
    $server->{defined}   = { map { $_ => '' } $arguments =~ / -D ?(\S+)/g };
    $server->{variables} = { %exported, process_env( $server->{process}, qr/APACHE_\w+|LANG|LC_ALL|GITWEB_\w+/ ) };
    $server->{modules}   = %{$modules} ? $modules : undef;
    my @directives = apache_include( $server, $server->{file}, 0 );

    # Only a main file tells what Apache lacks. A site's file relies on the rest.
    $server->{is_whole} = named( \@directives, 'listen' ) && $server->{modules};
    $server->{user}     = last_word( \@directives, 'user' );
    $server->{group}    = last_word( \@directives, 'group' );
    $server->{log}      = apache_log( $server, \@directives );
    return $server->{directives} = \@directives;
}

sub apache_log {
    my ( $server, $directives ) = @_;
    my $log = last_word( $directives, 'errorlog' );
    return $log && $log !~ /^(?:\||syslog|\$)/ ? File::Spec->rel2abs( $log, $server->{root} ) : $log;
}

sub apache_has {
    my ( $server, @names ) = @_;
    return !$server->{modules} || grep { $server->{modules}{$_} || /^(?:core|so|unixd|version|log_config)$/ } @names;
}

sub apache_include {
    my ( $server, $pattern, $depth ) = @_;
    my @directives;
    for my $file ( included( $server, $pattern, $server->{root}, $depth ) ) {
        my ( $number, $start, @lines ) = ( 0, '' );
        for my $line ( split /\n/, $file->[1] ) {
            $number++;
            $start .= $line;
            next if $start =~ s/\\$//;
            push @lines, [ $start, "$file->[0]:$number" ] if $start =~ /^\s*[^#\s]/;
            $start = '';
        }
        push @directives, apache_block( $server, \@lines, $depth );
    }
    return @directives;
}

sub apache_block {
    my ( $server, $lines, $depth ) = @_;
    my @directives;
    while ( my $line = shift @{$lines} ) {
        my ( $text, $place ) = @{$line};
        last if $text =~ m{^\s*</};
        my $opens = $text =~ s/^\s*<(.*)>\s*$/$1/;
        $text =~ s/\$\{(\w+)\}/$server->{defined}{$1} \/\/ $server->{variables}{$1} \/\/ "\${$1}"/ge;
        my ( $name, @words ) = map { unquoted($_) } $text =~ /("(?:\\.|[^"\\])*"|'[^']*'|\S+)/g;
        my $directive = { name => lc( $name // '' ), words => \@words, place => $place };
        push @directives, $opens
          ? apache_section( $server, $directive, $lines, $depth )
          : apache_directive( $server, $directive, $depth );
    }
    return @directives;
}

sub apache_section {
    my ( $server, $section, $lines, $depth ) = @_;
    my ( $name, $subject ) = ( $section->{name}, $section->{words}[0] // '' );
    my $negated = $subject =~ s/^!//;
    my %holds   = (
        ifmodule  => sub { apache_has( $server, $subject =~ s/^mod_|_module$|\.c$//gr ) },
        ifdefine  => sub { exists $server->{defined}{$subject} },
        iffile    => sub { -e File::Spec->rel2abs( $subject, $server->{root} ) },
        ifversion => sub { "@{ $section->{words} }" !~ /^(?:<=? *2\.[0-4]|=* *2\.[0-2])/ }, );
    if ( $name eq 'macro' || $holds{$name} && !( $holds{$name}->() xor $negated ) ) {
        my ( $open, @skipped ) = 1;
        while ( $open && @{$lines} ) {
            push @skipped, shift @{$lines};
            $open += $skipped[-1][0] =~ m{^\s*</} ? -1 : $skipped[-1][0] =~ /^\s*</ ? 1 : 0;
        }
        $server->{macros}{ lc $subject } = [ $section->{words}, \@skipped ] if $name eq 'macro';
        return;
    }
    my @inside = apache_block( $server, $lines, $depth );
    return $holds{$name} || $name =~ /^require/ ? @inside : { %{$section}, inside => \@inside };
}

sub apache_directive {
    my ( $server, $directive, $depth ) = @_;
    my ( $name,   $word,      @more )  = ( $directive->{name}, @{ $directive->{words} } );
    return if !defined $word;
    return if $name eq 'includeoptional' && !bsd_glob( File::Spec->rel2abs( $word, $server->{root} ), 0 );
    return apache_include( $server, $word, $depth + 1 ) if $name =~ /^include/;
    if ( $name eq 'use' && $depth < $MOST_NESTING && ( my $macro = $server->{macros}{ lc $word } ) ) {
        my ( undef, @parameters ) = @{ $macro->[0] };
        my @lines = map { [ @{$_} ] } @{ $macro->[1] };
        for my $index ( sort { length $parameters[$b] <=> length $parameters[$a] } keys @parameters ) {
            my $bare = $parameters[$index] =~ s/^\$\{?|\}$//gr;
            $_->[0] =~ s/\$\{\Q$bare\E\}|\Q$parameters[$index]\E/$more[$index] \/\/ ''/ge for @lines;
        }
        return apache_block( $server, \@lines, $depth + 1 );
    }
    $server->{root}                              = $word          if $name eq 'serverroot';
    $server->{defined}{$word}                    = $more[0] // '' if $name eq 'define';
    $server->{modules}{ $word =~ s/_module$//r } = 1              if $name eq 'loadmodule';
    return $directive;
}

sub apache_sites {
    my ( $server, $main ) = @_;
    my @hosts = named( $main, 'virtualhost' );
    my @sites;
    for my $own ( @hosts ? map { $_->{inside} } @hosts : [] ) {
        next if grep { ( $_->{words}[-2] // '' ) eq '/' } named( $own, qw(redirect redirectpermanent) );
        my $host    = { server => $server, own => $own, main => $main, all => [ @{$main}, @{$own} ] };
        my @routes  = apache_routes($host);
        my $backend = first { $_->{path} =~ /git-http-backend/ } @routes;
        my @found   = map { apache_site( $host, $_, script_at( $_->{path} ) // () ) } @routes;
        if ($backend) {
            my $rules = apache_rules( $host, '/a.git/info/refs', $backend->{path} =~ s{(?<=backend)/.*}{}r );
            $_->{clone_env} = apache_env( $host, $rules ) for @found;
        }

        # Several URLs may lead to one script, as for its static files. The one that works best counts.
        my %is_named = map { $_->{script} => 1 } grep { $_->{env}{GITWEB_CONFIG} && !$_->{stock} } @found;
        my %seen;
        push @sites, grep { !$seen{ json( [ @{$_}{qw(script stock)}, $_->{env}{GITWEB_CONFIG} ] ) }++ }
          sort { @{ $a->{findings} } <=> @{ $b->{findings} } }
          grep { $_->{env}{GITWEB_CONFIG} || !$is_named{ $_->{script} } } @found;
    }
    return @sites;
}

# Where URLs lead on disk, in the order that Apache tries.
sub apache_routes {
    my ($host) = @_;
    my @routes;
    my @kinds = qw(alias scriptalias aliasmatch scriptaliasmatch);
    for my $alias ( named( $host->{own}, @kinds ), named( $host->{main}, @kinds ) ) {
        my ( $url, $path ) = @{ $alias->{words} };
        my %route = ( place => $alias->{place}, runs => scalar $alias->{name} =~ /^script/ );
        next if !defined $path;
        push @routes, $alias->{name} =~ /match$/
          ? { %route, pattern => $url, path => $path =~ s/\$\d.*//r }
          : { %route, url => $url, path => $path };
    }
    for my $location ( named( $host->{all}, 'location' ) ) {
        push @routes, map {
            +{  url   => $location->{words}[0],
                path  => $_->{words}[0],
                place => $_->{place},
                runs  => scalar $_->{name} =~ /^script/ }
        } named( $location->{inside}, qw(alias scriptalias) );
    }
    my $root  = ( named( $host->{all}, 'documentroot' ) )[-1] or return @routes;
    my $path  = File::Spec->rel2abs( $root->{words}[0], $host->{server}{root} );
    my @below = map { $_->{words}[0] =~ m{^\Q$path\E(/.+?)/*$} } named( $host->{all}, 'directory' );
    return @routes, map { +{ url => "$_/", path => "$path$_/", place => $root->{place} } } '', @below;
}

# The directives that apply to a request, from the weakest to the strongest.
sub apache_rules {
    my ( $host, $url, $file ) = @_;
    my $applies = sub {
        my ( $section, $text, $end ) = @_;
        my ( $first, $second ) = @{ $section->{words} };
        return matches( $text, $second // $first ) if $section->{name} =~ /match$/ || $first eq '~';
        return matches_glob( $text, $first, $end );
    };
    my @rules;
    my $add = sub {
        for my $section (@_) {
            push @rules, map { +{ %{$_}, section => $section } } @{ $section->{inside} };
        }
    };
    $add->( map { +{ inside => $_ } } @{$host}{qw(main own)} );
    my @folders =
      grep { $applies->( $_, dirname($file) . '/', '/' ) } named( $host->{all}, qw(directory directorymatch) );
    $add->( sort { length $a->{words}[0] <=> length $b->{words}[0] } @folders );
    my $htaccess = dirname($file) . '/.htaccess';
    $add->( { inside => [ apache_include( $host->{server}, $htaccess, 0 ) ] } )
      if -e $htaccess && lc( last_word( \@rules, 'allowoverride' ) // 'none' ) ne 'none';
    $add->( grep { $applies->( $_, basename($file), '$' ) } named( \@rules, qw(files filesmatch) ) );
    $add->( grep { $applies->( $_, $url,            '(?:/|$)' ) } named( $host->{all}, qw(location locationmatch) ) );
    return \@rules;
}

sub apache_env {
    my ( $host, $rules ) = @_;
    my %env;
    for my $rule ( @{$rules} ) {
        my ( $name, @words ) = ( $rule->{name}, @{ $rule->{words} } );
        my $key = $words[0] // next;
        $env{$key} = $words[1] // '' if $name =~ /^(?:setenv|perlsetenv|fcgidinitialenv)$/;
        delete @env{@words} if $name eq 'unsetenv';
        %env = ( %env, map { $_ => $host->{server}{variables}{$_} } grep { $host->{server}{variables}{$_} } @words )
          if $name =~ /^(?:perl)?passenv$/;
    }
    return \%env;
}

sub apache_site {
    my ( $host, $route, $script ) = @_;
    return if !$script;
    my $server = $host->{server};
    my $below  = substr $script, length( $route->{path} =~ s{/+$}{}r );
    my $url    = ( ( $route->{url} // '' ) =~ s{/+$}{}r ) . $below;
    my $rules  = apache_rules( $host, $url || '/', $script );
    my $site   = {
        script    => $script,
        place     => $route->{place},
        name      => last_word( $host->{own}, 'servername' ),
        url       => defined $route->{url} ? ( length $below ? $url : $route->{url} ) : undef,
        env       => apache_env( $host, $rules ),
        user      => last_word( $rules, qw(suexecusergroup assignuserid) ),
        log       => apache_log( $server, $host->{all} ),
        has_login => scalar named( $rules, 'authtype' ), };
    my @conditional = (
        named( $rules, qw(rewriterule setenvif setenvifnocase setenvifexpr) ),
        everywhere( [ named( $rules, qw(if elseif else) ) ] ) );
    my @configs = map { $_->[0] } config_settings(@conditional);
    $site->{other_configs} = \@configs;
    $site->{env}{GITWEB_CONFIG} //= $configs[0] if @configs;

    my $suffix  = $script =~ /\.(\w+)$/ ? $1 : '';
    my $by_name = first { "@{ $_->{words} } " =~ / \.?\Q$suffix\E /i } reverse named( $rules, qw(addhandler) );
    my $forced  = last_word( $rules, 'sethandler' );
    my $handler = $forced // ( $route->{runs} ? 'cgi-script' : $by_name && $by_name->{words}[0] ) // '';
    my $rewrites =
      grep { $_->{name} =~ /^(?:rewriterule|redirect|fallbackresource|proxypass)/ } everywhere( $host->{all} ),
      @{$rules};
    @{$site}{qw(mod_perl folder)} = ( 1, '/' ) if $handler =~ /perl/;
    delete $site->{folder} if ( last_word( $rules, qw(perlresponsehandler perlhandler) ) // '' ) =~ /Prefork/;
    $site->{stock} =
      $route->{place} =~ m{/conf-enabled/gitweb\.conf:} ? 1 : $route->{path} =~ m{/cgi-bin/?$} && -l $script ? 2 : 0;
    $site->{findings} = [ apache_faults( $site, $server, $route, $rules, $handler ) ];
    push @{ $site->{findings} }, finding( 'apache-no-index', name => basename($script) )
      if length $below && !$route->{runs} && !$rewrites && !apache_has_index( $server, $rules, $script );
    $site->{file_for} = sub { return $rewrites ? () : apache_file_for( $host, @_ ) };
    return $site;
}

sub apache_faults {
    my ( $site, $server, $route, $rules, $handler ) = @_;
    my %where = ( folder => dirname( $site->{script} ) );
    my @found;
    push @found, finding( 'apache-denied', %where ) if apache_denies($rules);
    return @found if !-e $site->{script};
    return @found, finding( 'apache-no-handler', %where ) if $handler !~ /cgi|perl/;

    my $may_run = $route->{runs} && !$site->{mod_perl};
    my $has     = apache_options($rules);
    my $follows = $has->{followsymlinks} || $has->{symlinksifownermatch};
    my $rewrite = first { $_->{section}{name} } named( $rules, 'rewriterule' );
    push @found, finding( 'apache-no-execcgi', %where ) if !$may_run && !$has->{execcgi};
    push @found, finding( 'apache-no-links',   %where ) if !$follows && ( -l $site->{script} || $rewrite );
    push @found, finding('apache-no-cgi-module')
      if $handler eq 'cgi-script' && $server->{is_whole} && !apache_has( $server, qw(cgi cgid) );
    push @found, finding('mod-perl-error-page')
      if $site->{mod_perl} && !grep { $_->{words}[0] eq '404' } named( $rules, 'errordocument' );
    return @found;
}

# Of these directives, only the ones in the strongest section count. Returns them as text.
sub apache_strongest {
    my ( $rules, @names ) = @_;
    my @all = named( $rules, @names );
    return map { "$_->{name} @{ $_->{words} }" } grep { $_->{section} == $all[-1]{section} } @all;
}

sub apache_denies {
    my ($rules)   = @_;
    my @required  = map { lc } apache_strongest( $rules, 'require' );
    my $old_style = lc join "\n", apache_strongest( $rules, qw(order allow deny) );
    return 1 if @required && !grep { $_ ne 'require all denied' } @required;
    return
         $old_style =~ /^(?:deny from all|order allow,deny)/m
      && $old_style !~ /^allow/m
      && !named( $rules, 'satisfy' );
}

sub apache_options {
    my ($rules) = @_;
    my %has = ( followsymlinks => 1 );
    for my $words ( map { $_->{words} } named( $rules, 'options' ) ) {
        %has = () if "@{$words}" !~ /^[+-]/;
        for my $word ( map { lc } @{$words} ) {
            $has{$_} = $word !~ /^-/ for $word =~ /all$/ ? qw(execcgi followsymlinks) : $word =~ /(\w+)/;
        }
    }
    return \%has;
}

sub apache_has_index {
    my ( $server, $rules, $script ) = @_;
    my @names = map { split ' ' } apache_strongest( $rules, 'directoryindex' );
    return @names ? grep { m{^/} || -e dirname($script) . "/$_" } @names : !$server->{is_whole};
}

# The file that a URL leads to, and whether Apache would run it.
sub apache_file_for {
    my ( $host, $url ) = @_;
    for my $route ( apache_routes($host) ) {
        return if $route->{pattern} && matches( $url, $route->{pattern} );
        my $prefix  = $route->{url} // next;
        my ($rest)  = $url =~ m{^\Q$prefix\E((?:(?<=/)|(?=/|$)).*)} or next;
        my $file    = $route->{path} . $rest;
        my $handler = last_word( apache_rules( $host, $url, $file ), 'sethandler' );
        return file => $file, is_run => $handler ? scalar $handler =~ /cgi|perl/ : $route->{runs};
    }
    return;
}

# ---- nginx

sub nginx_include {
    my ( $server, $pattern, $depth ) = @_;
    my $base = first { $pattern =~ m{^/} || bsd_glob( "$_/$pattern", 0 ) } dirname( $server->{file} ),
      map { dirname($_) } @{ $SERVERS{nginx}{files} };
    my @open = ( [] );
    for my $file ( included( $server, $pattern, $base // dirname( $server->{file} ), $depth ) ) {
        my ( $line, @words ) = 1;
        for my $token (
            $file->[1] =~ /(\#[^\n]*|\n|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|[;{}]|(?:\$\{\w+\}|\\.|[^\s;{}])+)/gs )
        {
            $line += $token =~ tr/\n//;
            if    ( $token eq '}' ) { pop @open if @open > 1 }
            elsif ( $token eq ';' || $token eq '{' ) {
                my $directive =
                  { name => shift(@words) // '', words => [ splice @words ], place => "$file->[0]:$line" };
                push @{ $open[-1] },
                  $directive->{name} eq 'include'
                  ? nginx_include( $server, $directive->{words}[0] // '', $depth + 1 )
                  : $directive;
                push @open, $directive->{inside} = [] if $token eq '{';
            }
            elsif ( $token !~ /^[#\n]/ ) { push @words, unquoted($token) }
        }
    }
    return @{ $open[0] };
}

sub read_nginx {
    my ($server) = @_;
    my $main     = $server->{directives} = [ nginx_include( $server, $server->{file}, 0 ) ];
    my $http     = ( named( $main, 'http' ) )[0] // { inside => $main };
    my @started  = $server->{process} ? "@{ $server->{process}{arguments} }" =~ / -e (\S+)/ : ();
    $server->{user} = last_word( $main,           'user' );
    $server->{log}  = last_word( $http->{inside}, 'error_log' ) // last_word( $main, 'error_log' ) // $started[0];
    $server->{upstreams} =
      { map { $_->{words}[0] => last_word( $_->{inside}, 'server' ) } named( $http->{inside}, 'upstream' ) };
    $server->{maps} = { map { $_->{words}[-1] => $_->{inside} } named( $http->{inside}, 'map' ) };
    my @hosts = grep { $_->{inside} } named( $http->{inside}, 'server' );
    return map { nginx_sites( $server, $_, $http ) } @hosts ? @hosts : { inside => $http->{inside} };
}

# Each location, as the list of blocks that it inherits from, itself first.
sub nginx_locations {
    my @chain = @_;
    return map { ( [ $_, @chain ], nginx_locations( $_, @chain ) ) } named( $chain[0]{inside}, 'location' );
}

sub nginx_inherited {
    my ( $chain, @names ) = @_;
    my $block = first { named( $_->{inside}, @names ) } @{$chain};
    return $block ? [ named( $block->{inside}, @names ) ] : [];
}

sub nginx_match {
    my ( $url, @locations ) = @_;
    my ( $longest, $length, $is_final, $by_pattern ) = ( undef, -1 );
    for my $chain (@locations) {
        my ( $sign, $text ) = "@{ $chain->[0]{words} }" =~ /^(=|\^~|~\*?|) ?(.*)/s;
        return $chain if $sign eq '=' && $url eq $text;
        $by_pattern //= $chain if $sign =~ /^~/ && matches( $url, $sign eq '~*' ? "(?i)$text" : $text );
        ( $longest, $length, $is_final ) = ( $chain, length $text, $sign )
          if $sign =~ /^(?:\^~)?$/ && index( $url, $text ) == 0 && length $text > $length;
    }
    return $is_final ? $longest : $by_pattern // $longest;
}

# The file that nginx sends for a URL, or the place that passes it on. Nothing where a rule decides.
sub nginx_file_for {
    my ( $url, $outer, @locations ) = @_;
    my $chain = nginx_match( $url, @locations ) // $outer;
    return if named( $chain->[0]{inside}, qw(return rewrite try_files if deny internal) );
    return if named( $outer->[0]{inside}, qw(rewrite if) );
    return passed_at => $chain->[0]{place} if grep { $_->{name} =~ /_pass$/ } @{ $chain->[0]{inside} };
    my ($root) = @{ nginx_inherited( $chain, qw(root alias) ) } or return;
    my $path = $root->{words}[0];
    return if $path !~ m{^/[^\$]*$};
    return file => $path . $url if $root->{name} eq 'root';
    my $prefix = $chain->[0]{words}[-1] // return;
    return index( $url, $prefix ) == 0 ? ( file => $path . substr $url, length $prefix ) : ();
}

sub nginx_sites {
    my ( $server, @outer ) = @_;
    return if named( $outer[0]{inside}, 'return' );
    my @locations = nginx_locations(@outer);
    my %host      = (
        name     => last_word( $outer[0]{inside}, 'server_name' ),
        log      => last_word( $outer[0]{inside}, 'error_log' ),
        file_for => sub { nginx_file_for( $_[0], \@outer, @locations ) }, );
    my @passed = map { nginx_passed( $server, $_ ) } grep { named( $_->[0]{inside}, 'fastcgi_pass' ) } @locations;
    my @sites  = map { +{ %host, %{$_} } } fastcgi_sites(@passed);
    return @sites if grep { ( $_->{location} // '' ) =~ /cgi/ } @sites;

    for my $chain ( \@outer, @locations ) {
        my ($root) = named( $chain->[0]{inside}, qw(root alias) ) or next;
        my $prefix = $chain == \@outer ? '/' : $chain->[0]{words}[-1];
        my $script = script_at( $root->{words}[0] . ( $root->{name} eq 'root' ? $prefix : '' ) ) // next;
        my %sent   = $host{file_for}->( ( $prefix =~ s{/?$}{/}r ) . basename($script) );
        next if !same_file( $sent{file}, $script ) || !-f $script;
        my $fault = finding( @sites ? 'nginx-also-sends-script' : 'nginx-sends-script', place => $root->{place} );
        @sites = { %host, script => $script, place => $root->{place}, env => {} } if !@sites;
        push @{ $sites[0]{findings} }, $fault;
        last;
    }
    return @sites;
}

# The values that a "map", or a "set" inside an "if", can give a variable.
sub nginx_choices {
    my ( $server, $chain, $variable ) = @_;
    my @sets = map { named( $_->{inside}, 'set' ) } map { named( $_->{inside}, 'if' ) } @{$chain};
    return map { $_->{words}[-1] } @{ $server->{maps}{$variable} // [] }, grep { $_->{words}[0] eq $variable } @sets;
}

sub nginx_passed {
    my ( $server, $chain ) = @_;
    my $location = "@{ $chain->[0]{words} }";
    my ($url)    = $location =~ m{^(?:= ?|\^~ ?)?(/.*)};
    my $root     = last_word( nginx_inherited( $chain, qw(root alias) ), qw(root alias) ) // '';
    my $name     = $url                                                                   // '/';
    $name .= last_word( nginx_inherited( $chain, 'fastcgi_index' ), 'fastcgi_index' ) // '' if $name =~ m{/$};

    # Which script a pattern leads to depends on the request.
    my $found = !$url && length $root && $location =~ /cgi|git|pl\b/ && script_at($root);
    $name = substr $found, length( $root =~ s{/+$}{}r ) if $found;
    my %variable = (
        (   map { substr( $_->{words}[0], 1 ) => $_->{words}[1] } map { named( $_->{inside}, 'set' ) } reverse @{$chain}
        ),
        ( map { $_ => $root } qw(document_root realpath_root) ),
        ( map { $_ => $name } qw(fastcgi_script_name uri document_uri) ),
        request_filename => named( $chain->[0]{inside}, 'alias' ) ? script_at($root) // $root : $root . $name, );
    my $expand   = sub { ( $_[0] // '' ) =~ s/(\$\{?(\w+)\}?)/$variable{$2} \/\/ $1/ger };
    my %written  = map { @{ $_->{words} }[ 0, 1 ] } reverse @{ nginx_inherited( $chain, 'fastcgi_param' ) };
    my %env      = map { $_ => $expand->( $written{$_} ) } keys %written;
    my $upstream = $expand->( last_word( $chain->[0]{inside}, 'fastcgi_pass' ) );
    my $login    = last_word( nginx_inherited( $chain, qw(auth_basic auth_request) ), qw(auth_basic auth_request) );
    my $config   = $written{GITWEB_CONFIG} // '';
    my @choices  = nginx_choices( $server, $chain, $config );
    $env{GITWEB_CONFIG} = $choices[0] if $server->{maps}{$config};

    # One fastcgi_param in a block hides all those of the blocks around it.
    my ($hidden) = $config ? () : config_settings( map { named( $_->{inside}, 'fastcgi_param' ) } @{$chain} );
    my @findings = (
        $hidden && $hidden->[0] ne '/etc/gitweb.conf'
        ? finding( 'nginx-hides-config', file => $hidden->[0], place => $hidden->[1] )
        : (),
        $server->{process}
          && !@{ $server->{findings} }
          && !exists $env{QUERY_STRING} ? finding( 'nginx-no-query', place => $chain->[0]{place} ) : (), );
    return {
        other_configs => \@choices,
        findings      => \@findings,
        place         => $chain->[0]{place},
        location      => $location,
        url           => $url,
        env           => \%env,
        upstream      => ( $server->{upstreams}{$upstream} // $upstream ) =~ s/^unix://r,
        has_login     => $login && $login ne 'off', };
}

# ---- FastCGI, for nginx and Caddy

# Of all that one host passes to FastCGI, what goes to gitweb.
sub fastcgi_sites {
    my @passed = @_;
    my ( @sites, $clone_env );
    for my $site (@passed) {
        my $env     = $site->{env};
        my $backend = backend_of( $site->{upstream} );
        my $named   = $env->{SCRIPT_FILENAME} // join '', map { $env->{$_} // '' } qw(DOCUMENT_ROOT SCRIPT_NAME);
        my $lasting = first { is_gitweb($_) } grep { m{^/} } @{ $backend->{arguments} // [] };
        if ( $named =~ /git-http-backend/ ) {
            $clone_env = $env;
            next;
        }
        my $is_gitweb = is_gitweb($named) || wrapped_script($named);
        next
          if !$lasting
          && !$is_gitweb
          && ( -f $named || !$env->{GITWEB_CONFIG} && "$named $site->{upstream}" !~ /gitweb/ );

        my $is_wrapped = !$lasting
          && ( $env->{SCRIPT_FILENAME} || "@{ $backend->{arguments} // [] } $site->{upstream}" =~ /fcgiwrap/ );
        $site->{script} = $lasting // ( $is_gitweb ? $named : $option{script} // installed_script() // $named );
        $site->{env}    = { $lasting ? () : %{ $backend->{env} // {} }, %{$env} };
        @{$site}{qw(user process fastcgi)} = ( $backend->{user}, $backend->{process}, $lasting );
        $site->{folder} = $backend->{folder} // '/' if $lasting;
        if ( $is_wrapped && !$is_gitweb ) {
            my $id =
                $named =~ /[\${]/       ? 'script-unknown'
              : $env->{SCRIPT_FILENAME} ? 'fastcgi-script-wrong'
              :                           'fastcgi-script-unnamed';
            push @{ $site->{findings} },
              finding( $id, path => $named, place => $site->{place}, script => $site->{script} );
        }
        push @sites, $site;
    }
    $_->{clone_env} = $clone_env for @sites;
    return @sites;
}

# Who listens on a socket: the process, or else the systemd service that would be started.
sub backend_of {
    my ($address) = @_;
    my %inodes    = map { ( "socket:[$_]" => 1 ) } listeners($address);
    my $process   = first {
        my $folder = "/proc/$_->{pid}/fd";
        $_->{name} !~ /^systemd/ && $_->{pid} != 1 && grep { $inodes{ readlink("$folder/$_") // '' } } entries($folder)
    } %inodes ? processes() : ();
    $process //= first { $_->{name} =~ /^fcgiwrap/ && "@{ $_->{arguments} }" =~ /:\Q$address\E(?: |$)/ } processes();
    if ($process) {
        my %env = process_env( $process, qr/GITWEB_\w+|LANG|LC_ALL/ );
        my $cwd = readlink "/proc/$process->{pid}/cwd";
        return {
            process   => $process,
            user      => user_name( $process->{uid} ),
            arguments => $process->{arguments},
            env       => \%env,
            folder    => $cwd };
    }
    my @folders = qw(/lib/systemd/system /usr/lib/systemd/system /etc/systemd/system);
    my $listen  = $address =~ s{^/var/run/}{/run/}r;
    for my $socket ( map { bsd_glob( "$_/*.socket", 0 ) } reverse @folders ) {
        next if ( contents($socket) // '' ) !~ m{^ListenStream=(?:/var)?\Q$listen\E\s*$}m;
        my $service = basename($socket) =~ s/socket$/service/r;
        my $unit    = first { -f } map { "$_/$service" } reverse @folders;
        my $text = join "\n", map { contents($_) // '' } $unit // (), bsd_glob( "$folders[-1]/$service.d/*.conf", 0 );
        my %key  = $text =~ /^(\w+)=(.*?)\s*$/gm;
        my %env  = $text =~ /^Environment=.*?\b(GITWEB_\w+)=([^\s"']+)/gm;
        return {
            user      => $key{User},
            arguments => [ split ' ', $key{ExecStart} // '' ],
            env       => \%env,
            folder    => $key{WorkingDirectory} };
    }
    return { user => -S $address && ( stat _ )[4] ? user_name( ( stat _ )[4] ) : undef };
}

# The inodes of the sockets that listen at a path or a port, from the kernel's tables.
sub listeners {
    my ($address) = @_;
    if ( my ($port) = $address =~ /^(?:localhost|127\.[\d.]+|\[::1\]|):(\d+)$/ ) {
        my $hex = sprintf '%04X', $port;
        return
          map { ( contents("/proc/net/$_") // '' ) =~ /^ *\d+: \w+:$hex \S+ 0A(?: +\S+){5} +(\d+)/gm } qw(tcp tcp6);
    }
    my %paths = ( contents('/proc/net/unix') // '' ) =~ m{^\S+ \S+ \S+ 00010000 \S+ \S+ +(\d+) (/.*)}gm;
    return grep { same_file( $paths{$_}, $address ) } keys %paths;
}

# ---- lighttpd

sub lighttpd_include {
    my ( $server, $pattern, $depth ) = @_;
    my @directives;
    for my $file ( included( $server, $pattern, dirname( $server->{file} ), $depth ) ) {
        my ( $line, @tokens ) = 1;
        for my $token ( $file->[1] =~ /(\#[^\n]*|\n|"(?:\\.|[^"\\])*"|=>|[+:]=|[=!][=~^\$]|[\w.\$-]+|\S)/gs ) {
            $line += $token =~ tr/\n//;
            push @tokens, [ $token, "$file->[0]:$line" ] if $token !~ /^[#\n]/;
        }
        push @directives, lighttpd_block( $server, \@tokens, $depth );
    }
    return @directives;
}

sub lighttpd_block {
    my ( $server, $tokens, $depth ) = @_;
    my @directives;
    while ( my $token = shift @{$tokens} ) {
        my ( $name, $place ) = @{$token};
        last if $name eq '}';
        if ( $name =~ /^(?:\$|else|elif|if$|global$)/ ) {
            my @words = $name;
            push @words, unquoted( shift( @{$tokens} )->[0] ) while @{$tokens} && $tokens->[0][0] ne '{';
            shift @{$tokens};
            my @inside = lighttpd_block( $server, $tokens, $depth );
            push @directives, $name eq 'global' ? @inside : { name => 'if', words => \@words, inside => \@inside };
        }
        elsif ( $name =~ /^include/ ) {
            my $value = lighttpd_value( $server, $tokens );
            if    ( $name eq 'include' )       { push @directives, lighttpd_include( $server, $value, $depth + 1 ) }
            elsif ( $value =~ /^cat +(\S+)$/ ) { push @directives, lighttpd_include( $server, "$1",   $depth + 1 ) }
            elsif ( $value =~ /include-conf-enabled/ ) {
                push @directives, lighttpd_include( $server, 'conf-enabled/*.conf', $depth + 1 );
            }
            elsif ( $value !~ /mime|ipv6/ ) {
                push @{ $server->{findings} }, finding( 'include-shell', place => $place );
            }
        }
        elsif ( @{$tokens} && $tokens->[0][0] =~ /^[+:]?=$/ ) {
            my $adds  = shift( @{$tokens} )->[0] eq '+=';
            my $value = lighttpd_value( $server, $tokens );
            $server->{variables}{$name} = $adds ? lighttpd_sum( $server->{variables}{$name}, $value ) : $value;
            push @directives, { name => $name, words => [$value], adds => $adds, place => $place };
        }
    }
    return @directives;
}

# A string, or a list of [key, value]. An item without a key is its own key.
sub lighttpd_value {
    my ( $server, $tokens ) = @_;
    my $next  = sub { @{$tokens} && $tokens->[0][0] eq $_[0] && shift @{$tokens} };
    my $token = ( shift @{$tokens} // return '' )->[0];
    my $value = $server->{variables}{$token} // $server->{variables}{"var.$token"} // unquoted($token);
    if ( my ($name) = $token =~ /^env\.(\w+)/ ) {
        $value = { process_env( $server->{process}, qr/$name/ ) }->{$name} // '';
    }
    elsif ( $token eq '(' ) {
        $value = [];
        while ( @{$tokens} && !$next->(')') ) {
            my $key = lighttpd_value( $server, $tokens );
            push @{$value}, [ $key, $next->('=>') ? lighttpd_value( $server, $tokens ) : $key ];
            $next->(',');
        }
    }
    return $next->('+') ? lighttpd_sum( $value, lighttpd_value( $server, $tokens ) ) : $value;
}

sub lighttpd_sum {
    my ( $left, $right ) = @_;
    return ref $right ? [ @{ ref $left ? $left : [] }, @{$right} ] : ( $left // '' ) . $right;
}

# The settings for a URL, where the conditions in %$holds are true, and those on the URL that match.
sub lighttpd_settings {
    my ( $directives, $holds, $url, $settings ) = @_;
    my $taken;
    for my $directive ( grep { !$_->{inside} } @{$directives} ) {
        my ( $name, $value ) = ( $directive->{name}, $directive->{words}[0] );
        $settings->{$name} = $directive->{adds} ? lighttpd_sum( $settings->{$name}, $value ) : $value;
    }
    for my $block ( named( $directives, 'if' ) ) {
        my $condition = "@{ $block->{words} }";
        my $is_else   = $condition =~ s/^(?:else if|elseif|elif|elsif|else) ?//;
        next if $is_else && $taken;
        my ( $sign, $text ) = $condition =~ /\$HTTP \[ url \] (\S+) (.*)/s;
        my %pattern = ( '=' => '^%s$', q{^} => '^%s', q{$} => '%s$' );
        $taken =
          $sign
          ? ( matches( $url, $sign =~ /~/ ? $text : sprintf $pattern{ substr $sign, 1 } // '%s', quotemeta $text )
              xor $sign =~ /!/ )
          : length $condition ? $holds->{$condition}
          :                     1;
        lighttpd_settings( $block->{inside}, $holds, $url, $settings ) if $taken;
    }
    return $settings;
}

# Each block, with the conditions that lead to it.
sub lighttpd_blocks {
    my ( $directives, %holds ) = @_;
    return [ $directives, \%holds ], map {
        lighttpd_blocks( $_->{inside}, %holds, "@{ $_->{words} }" =~ s/^(?:else if|elseif|elif|elsif|else) ?//r => 1 )
    } named( $directives, 'if' );
}

sub pairs {
    my @lists = @_;
    return map { @{$_} } grep { ref } @lists;
}

sub lighttpd_file_for {
    my ( $settings, $url ) = @_;
    my $alias = first { index( $url, $_->[0] ) == 0 } pairs( $settings->{'alias.url'} );
    return $alias->[1] . substr $url, length $alias->[0] if $alias;
    return $settings->{'server.document-root'} ? $settings->{'server.document-root'} . $url : ();
}

sub read_lighttpd {
    my ($server) = @_;
    my $main     = $server->{directives} = [ lighttpd_include( $server, $server->{file}, 0 ) ];
    my @blocks   = lighttpd_blocks($main);
    @{$server}{qw(user group)} = map { last_word( $main, "server.$_" ) } qw(username groupname);
    $server->{log} = last_word( $main, 'server.breakagelog' ) // last_word( $main, 'server.errorlog' );
    if ( grep { !$_->{adds} } named( $main, 'server.modules' ) ) {
        $server->{modules} = { map { $_->[0] => 1 } pairs( $server->{variables}{'server.modules'} ) };
    }
    my @sites;
    for my $block (@blocks) {
        my ( $directives, $holds ) = @{$block};
        my ($prefix) = map { m{url \] =\S \^?(/[\w/-]*)} } keys %{$holds};
        for my $route ( named( $directives, 'alias.url', 'server.document-root' ) ) {
            my $value = $route->{words}[0];
            for my $pair ( ref $value ? @{$value} : [ '/', $value ] ) {
                my $script = script_at( $pair->[1] ) // next;
                my $below  = substr $script, length( $pair->[1] =~ s{/+$}{}r );
                my $url    = length $below ? ( $pair->[0] =~ s{/+$}{}r ) . $below : $pair->[0];
                $url = $prefix if $prefix && index( $url, $prefix ) != 0;

                # What is published for every host may be set up in the block of one.
                my @found = map { lighttpd_site( $server, $main, { %{$holds}, %{ $_->[1] } }, $url, $script ) } $block,
                  %{$holds} ? () : @blocks;
                my @sound = grep { !@{ $_->{findings} } } @found;
                my @named = grep { $_->{env}{GITWEB_CONFIG} } @sound;
                my %stock = ( stock => $pair->[1] =~ m{/cgi-bin/?$} && -l $script ? 2 : 0 );
                push @sites,
                  map { +{ %{$_}, %stock, place => $route->{place} } } @named ? @named : @sound ? @sound : $found[0];
            }
        }
    }
    return @sites;
}

sub lighttpd_site {
    my ( $server, $main, $holds, $url, $script ) = @_;
    my $at    = sub { lighttpd_settings( $main, $holds, $_[0], {} ) };
    my $lacks = sub { $server->{modules} && !$server->{modules}{ $_[0] } };
    my $env   = sub {
        +{ map { @{$_} } pairs( @{ $_[0] }{qw(setenv.add-environment setenv.set-environment)} ) };
    };
    my ( $settings, $clone ) = map { $at->($_) } $url, ( $url =~ s{[^/]*$}{}r ) . 'a.git/info/refs';
    my $handler = first { $script =~ /\Q$_->[0]\E$/ } pairs( $settings->{'cgi.assign'} );
    my $fastcgi = first { $url    =~ /^\Q$_->[0]\E|\Q$_->[0]\E$/ } pairs( $settings->{'fastcgi.server'} );
    my ($name)  = map { /host \] \S+ (.*)/ } sort keys %{$holds};
    my $site    = { script => $script, name => $name, url => $url, env => $env->($settings), findings => [] };
    my $found   = sub { push @{ $site->{findings} }, finding(@_) };

    $site->{perl}      = $handler->[1] if $handler && length $handler->[1];
    $site->{has_login} = defined $settings->{'auth.require'};
    $site->{clone_env} = $env->($clone)
      if grep { /git-http-backend/ } lighttpd_file_for( $clone, ( $url =~ s{[^/]*$}{}r ) . 'a.git/info/refs' );
    $site->{file_for} = sub {
        my $there = $at->( $_[0] );
        return ( grep { /^url\.re|^proxy|vhost|magnet/ } keys %{$there} ) ? () : map { ( file => $_ ) }
          lighttpd_file_for( $there, $_[0] );
    };
    if ($fastcgi) {
        my %program = map { @{$_} } pairs( map { $_->[1] } pairs( $fastcgi->[1] ) );
        $site->{env}     = { ( map { @{$_} } pairs( $program{'bin-environment'} ) ), %{ $site->{env} } };
        $site->{fastcgi} = 1;
    }
    elsif ( -e $script && ( !$handler || $lacks->('mod_cgi') ) ) {
        $found->( $handler ? 'lighttpd-no-cgi-module' : 'lighttpd-no-cgi' );
    }
    if ( $lacks->('mod_setenv') ) {
        $found->('lighttpd-no-setenv') if $site->{env}{GITWEB_CONFIG} && !$fastcgi;
        $site->{env} = {}              if !$fastcgi;
    }
    my $folder = $at->( $url =~ s{[^/]*$}{}r );
    $found->( 'lighttpd-no-index', name => basename($script) )
      if $server->{modules}
      && basename($url) eq basename($script)
      && $url !~ m{/cgi-bin/}
      && !( grep { /^url\.re/ } keys %{$folder} )
      && !grep { -e dirname($script) . "/$_->[0]" } pairs( @{$folder}{qw(index-file.names server.indexfiles)} );
    return $site;
}

# ---- Caddy

sub caddy_include {
    my ( $server, $pattern, $base, $depth ) = @_;
    my %env  = process_env( $server->{process}, qr/\w+/ );
    my @open = ( [] );
    for my $file ( included( $server, $pattern, $base, $depth ) ) {
        my $number = 0;
        for my $line ( split /\n/, $file->[1] ) {
            $number++;
            $line =~ s/\{\$(\w+)(?::([^}]*))?\}/$env{$1} \/\/ $2 \/\/ ''/ge;
            my @words = map { unquoted($_) } grep { !/^#/ } $line =~ /(\#.*|"(?:\\.|[^"\\])*"|`[^`]*`|\S+)/g or next;
            if ( $words[0] eq '}' ) {
                pop @open if @open > 1;
                next;
            }
            my $opens     = $words[-1] eq '{' && pop @words;
            my $directive = { name => shift(@words) // '', words => \@words, place => "$file->[0]:$number" };
            $server->{snippets}{$1} = $directive if $directive->{name} =~ /^\((.+)\)$/;
            my ( $target, @given ) = @words;
            if ( $directive->{name} eq 'import' && defined $target ) {
                my $snippet = $server->{snippets}{$target};
                push @{ $open[-1] },
                  caddy_filled( \@given,
                    $snippet
                    ? @{ $snippet->{inside} // [] }
                    : caddy_include( $server, $target, dirname( $file->[0] ), $depth + 1 ) );
            }
            elsif ( $directive->{name} !~ /^\(/ ) { push @{ $open[-1] }, $directive }
            push @open, $directive->{inside} = [] if $opens;
        }
    }
    return @{ $open[0] };
}

sub caddy_filled {
    my ( $given, @directives ) = @_;
    return map {
        +{  %{$_},
            words => [ map { s/\{args[.[](\d+)\]?\}/$given->[$1] \/\/ ''/ger } @{ $_->{words} } ],
            $_->{inside} ? ( inside => [ caddy_filled( $given, @{ $_->{inside} } ) ] ) : () }
    } @directives;
}

# The file that Caddy sends for a URL, in the plain case: a "handle" with a root and a file server.
sub caddy_file_for {
    my ( $directives, $url ) = @_;
    return
      if grep { $_->{name} =~ /^(?:rewrite|uri|route)$/ || $_->{name} eq 'handle' && "@{ $_->{words} }" =~ /^@/ }
      @{$directives};
    my ($block) = sort { length $b->{words}[0] <=> length $a->{words}[0] }
      grep { matches( $url, '^' . quotemeta( $_->{words}[0] // '' ) =~ s/\\\*/.*/gr . '$' ) }
      named( $directives, qw(handle handle_path) );
    my $inside = $block && $block->{inside} or return;
    my ($root) = named( $inside, 'root' );
    return
         if !$root
      || $root->{words}[-1] !~ m{^/[\w./-]*$}
      || grep { $_->{name} !~ /^(?:root|file_server|header|encode)$/ } @{$inside};
    $url = substr $url, length $block->{words}[0] =~ s{/?\*$}{}r if $block->{name} eq 'handle_path';
    return file => $root->{words}[-1] . $url;
}

sub read_caddy {
    my ($server) = @_;
    my @hosts = caddy_include( $server, $server->{file}, '/', 0 );
    $server->{directives} = [@hosts];
    @hosts = { name => $hosts[0]{name}, inside => \@hosts }
      if grep { !$_->{inside} || $_->{name} =~ /^(?:handle|route|reverse_proxy)/ } @hosts;
    my @sites;
    for my $host (@hosts) {
        my @all = everywhere( $host->{inside} );
        my ($log) = map { $_->{words}[1] // () } named( \@all, 'output' );
        $server->{log} = $log // "Caddy's standard error: journalctl -u caddy"
          if $host->{name} eq '' || !$server->{log};
        my %host = ( name => $host->{name}, has_login => scalar named( \@all, qw(basicauth basic_auth forward_auth) ) );
        $host{file_for} = sub { caddy_file_for( $host->{inside}, @_ ) };
        my @passed;
        for my $proxy ( named( \@all, qw(reverse_proxy php_fastcgi cgi) ) ) {
            my @inside     = everywhere( $proxy->{inside} // [] );
            my @env        = map  { $_->{words} } named( \@inside, 'env' );
            my ($upstream) = grep { !m{^[/@*]} } map { @{ $_->{words} } } $proxy, named( \@inside, 'to' );
            if ( $proxy->{name} eq 'cgi' ) {
                my $script = first { is_gitweb($_) } @{ $proxy->{words} } or next;
                push @sites,
                  { %host,
                    place  => $proxy->{place},
                    script => $script,
                    env    => { map { /^(\w+)=(.*)/ } map { @{$_} } @env } };
            }
            elsif ( $upstream
                && ( $proxy->{name} eq 'php_fastcgi' || ( last_word( \@inside, 'transport' ) // '' ) eq 'fastcgi' ) )
            {
                my %env   = map { $_->[0] => $_->[1] // '' } @env;
                my ($url) = map { $_->{words}[0] =~ m{^(/[^*]*)\*?$} } grep { @{ $_->{words} } } $proxy, grep {
                    grep { $_ == $proxy }
                      @{ $_->{inside} // [] }
                } named( \@all, 'handle' );
                push @passed,
                  { %host, place => $proxy->{place}, url => $url, env => \%env, upstream => $upstream =~ s{^unix/}{}r };
            }
        }
        push @sites, fastcgi_sites(@passed);
    }
    return @sites;
}

# ---------------------------------------------------------------------------- 3. Processes and files

# Only Linux lists them in /proc.
sub processes {
    state $all = [ map { process($_) } sort { $a <=> $b } grep { /^\d+$/ } entries('/proc') ];
    return @{$all};
}

sub process {
    my ($pid) = @_;

    # A process in a container has other files than the doctor sees.
    my ( $its_root, $our_root ) = map { join ':', ( stat $_ )[ 0, 1 ] } "/proc/$pid/root/", '/';
    return if $its_root && $its_root ne $our_root;
    my %status    = ( contents("/proc/$pid/status") // return ) =~ /^(\w+):[ \t]*(.*)/gm;
    my @arguments = split /\0/, contents("/proc/$pid/cmdline") // '' or return;

    # nginx and mod_perl rewrite their command line as one string.
    @arguments = split ' ', $arguments[0] or return if @arguments == 1;
    my ( $uid, $gid ) = map { ( split ' ', $_ // '' )[1] // 0 } @status{qw(Uid Gid)};
    return {
        pid       => $pid,
        parent    => $status{PPid},
        name      => basename( $arguments[0] ),
        arguments => \@arguments,
        uid       => $uid,
        gid       => $gid,
        groups    => $status{Groups} };
}

sub process_env {
    my ( $process, $names ) = @_;
    return if !$process;
    return ( contents("/proc/$process->{pid}/environ") // '' ) =~ /(?:^|\0)($names)=([^\0]*)/g;
}

sub user_name {
    my ($uid) = @_;
    return scalar( getpwuid $uid ) // $uid;
}

sub identity_for {
    my ($site) = @_;
    my $name = $option{user} // $site->{user}
      // ( $site->{upstream} && !$site->{process} ? $site->{server}{user} : undef );
    my $found = sub { push @{ $site->{findings} }, finding(@_) };
    my $user  = defined $name ? account( $name, $option{user} ? undef : $site->{process} ) : undef;
    refuse( 2, "--user $name: there is no such user" ) if $option{user} && !$user;
    if ( $> != 0 ) {
        $found->( $user ? 'other-user' : 'unknown-user', you => user_name($>), name => $name )
          if !$user || $user->{uid} != $>;
        return { name => user_name($>), uid => $> };
    }
    refuse( 2,
            ( $user ? 'gitweb runs as root' : 'Cannot tell which user gitweb runs as' )
          . ', and the doctor will not load its configuration as root unasked. '
          . 'Name the user with --user, such as --user www-data.' )
      if !$user || $user->{uid} == 0 && !$option{user};
    $found->( 'user-assumed', server => $site->{server}{kind} ) if !$option{user} && !$site->{user};
    $found->('groups-changed')                                  if %{ $user->{lacks_groups} // {} };
    my $group = !$option{user} && !$site->{process} && !$site->{upstream} && $site->{server} && $site->{server}{group};
    $user->{gid} = getgrnam($group) // $user->{gid} if $group;
    return $user;
}

# A running process keeps the groups that it started with, so those count where there is one.
sub account {
    my ( $name, $process ) = @_;
    $name =~ s/^#//;
    my ( $login, undef, $uid, $gid ) = $name =~ /^\d+$/ ? getpwuid $name : getpwnam $name;
    ( $login, $uid, $gid ) = ( $name, $name, $name ) if !defined $uid && $name =~ /^\d+$/;
    return if !defined $uid;
    my @groups;
    setgrent;
    while ( my ( undef, undef, $group, $members ) = getgrent ) {
        push @groups, $group if grep { $_ eq $login } split ' ', $members;
    }
    endgrent;
    return { name => $login, uid => $uid, gid => $gid, groups => "@groups" } if !$process;
    my %lacks = map { $_ => 1 } grep { " $process->{gid} $process->{groups} " !~ / $_ / } @groups;
    return { %{$process}, name => $login, lacks_groups => \%lacks };
}

sub become {
    my ($user) = @_;
    return if $> != 0 || $user->{uid} == 0;
    $) = "$user->{gid} $user->{gid} $user->{groups}";    ## no critic (RequireLocalizedPunctuationVars)
    my $done    = POSIX::setgid( $user->{gid} ) && POSIX::setuid( $user->{uid} );
    my %allowed = map { $_ => 1 } $user->{gid}, split ' ', $user->{groups};
    die "cannot become $user->{name}: $!\n"
      if !$done || $< != $user->{uid} || $> != $user->{uid} || grep { !$allowed{$_} } split ' ', "$( $)";
    return;
}

# Runs $work in a child that is $user and has no terminal. The child is killed, with all that it
# started, once it has sent nothing for $seconds. Returns {records, output, errors, ended}.
sub isolated {
    my ( $user, $seconds, $work ) = @_;
    my ( %reader, %writer );
    pipe $reader{$_}, $writer{$_} or die "pipe: $!\n" for qw(records output errors);
    my $pid = fork // die "fork: $!\n";
    if ( !$pid ) {
        close $_ for values %reader, $to_parent // ();
        POSIX::setsid();
        $to_parent = $writer{records};
        open STDIN, '<', '/dev/null' or POSIX::_exit(1);
        POSIX::dup2( fileno $writer{output}, 1 );
        POSIX::dup2( fileno $writer{errors}, 2 );
        local $SIG{__WARN__} = 'DEFAULT';
        my $done = eval { become($user) if $user; $work->(); 1 };
        send_record( $done ? ( 'end', 'done' ) : ( 'crash', "$@" ) );
        close STDOUT;
        POSIX::_exit(0);
    }
    close $_ for values %writer;
    local @SIG{qw(INT TERM HUP)} = ( sub { stop($pid); POSIX::_exit(1) } ) x 3;
    my ( $read, $hangs ) = read_pipes( \%reader, $seconds, $pid );
    stop($pid);
    my @records = map { thaw($_) } eval { unpack '(N/a)*', $read->{records} };
    my %result  = ( %{$read}, records => {} );
    push @{ $result{records}{ $_->[0] } }, $_->[1] for grep { ref eq 'ARRAY' } @records;
    $result{ended} = $result{records}{end} ? 'done' : $hangs ? 'hangs' : 'exits';
    return \%result;
}

sub read_pipes {
    my ( $open, $seconds, $pid ) = @_;
    my %read     = map { $_ => '' } keys %{$open};
    my $deadline = time + $seconds + 1;
    my $is_over;
    while ( %{$open} ) {
        return \%read, !$is_over if time >= $deadline;
        my $ready = '';
        vec( $ready, fileno $_, 1 ) = 1 for values %{$open};
        if ( select( $ready, undef, undef, 0.2 ) < 1 ) {

            # What the child has left running may keep its pipes open.
            last if $is_over;
            $is_over = waitpid $pid, POSIX::WNOHANG();
            next;
        }
        for my $name ( grep { vec $ready, fileno $open->{$_}, 1 } keys %{$open} ) {
            my $bytes;
            delete $open->{$name} if !sysread $open->{$name}, $bytes, 65_536;
            next if length $read{$name} > $MOST_BYTES * ( $name eq 'records' ? 50 : 1 );
            $read{$name} .= $bytes // '';
            $deadline = time + $seconds + 1 if $name eq 'records';
        }
    }
    return \%read, 0;
}

# TERM comes first, so that a child can stop its own children.
sub stop {
    my ($pid) = @_;
    kill 'TERM', -$pid;
    for ( 1 .. 200 ) {
        last if waitpid $pid, POSIX::WNOHANG();
        select undef, undef, undef, 0.002;    ## no critic (ProhibitSleepViaSelect): Time::HiRes may be absent
    }
    kill 'KILL', -$pid;
    waitpid $pid, POSIX::WNOHANG();
    return;
}

sub send_record {
    my ( $name, $value ) = @_;
    local ( $!, $@ ) = ( 0, '' );
    my $bytes = pack 'N/a', freeze( [ $name, $value ] );
    substr $bytes, 0, syswrite( $to_parent, $bytes ) // length $bytes, '' while length $bytes;
    return;
}

sub found {
    my @finding = @_;
    return send_record( finding => finding(@finding) );
}

sub records {
    my ( $result, $name ) = @_;
    return @{ $result->{records}{$name} // [] };
}

# Plain data only, so that what a child sends can run nothing in its parent.
sub freeze {
    my ( $value, $depth ) = @_;
    my $type = reftype($value) // '';
    return 'u' if !defined $value;
    return 's' . ( $type eq 'CODE' ? 'sub { ... }' : '...' )
      if $type && ( $type !~ /^(?:ARRAY|HASH)$/ || ++$depth > 12 );
    return 'a' . pack '(N/a)*', map { freeze( $_, $depth ) } @{$value} if $type eq 'ARRAY';
    return 'h' . pack '(N/a)*', map { freeze( $_, $depth ) } map { ( $_, $value->{$_} ) } sort keys %{$value} if $type;
    utf8::encode($value) if utf8::is_utf8($value);
    return "s$value";
}

sub thaw {
    my ($bytes) = @_;
    my ( $type, $rest ) = unpack 'a a*', $bytes;
    return $type eq 's' ? $rest : undef if $type !~ /[ah]/;
    my @items = map { scalar thaw($_) } unpack '(N/a)*', $rest;
    return $type eq 'a' ? \@items : {@items};
}

# What a program prints, on both streams, and whether it failed.
sub run_program {
    my @command = @_;
    my $pid     = open( my $from, '-|' ) // return ( "$!", 1 );
    if ( !$pid ) {
        POSIX::dup2( 1, 2 );
        exec { $command[0] } @command or POSIX::_exit(127);
    }
    my $text = do { local $/ = undef; <$from> };
    return $text // '', !close $from;
}

sub contents {
    my ($file) = @_;
    return if !defined $file || $file =~ /[\0\n]/ || !-f $file;
    open my $handle, '<:raw', $file or return;
    read( $handle, my $text, $MOST_BYTES );
    close $handle;
    return $text;
}

sub entries {
    my ($folder) = @_;
    opendir my $handle, $folder or return;
    my @names = sort grep { !/\A\.\.?\z/ } readdir $handle;
    return @names;
}

sub same_file {
    my ( $one, $other ) = @_;
    return defined $one && defined $other && ( realpath($one) // $one ) eq ( realpath($other) // $other );
}

sub unique {
    my @items = @_;
    my %seen;
    return grep { !$seen{$_}++ } @items;
}

# The folder or file that keeps this process from $path, as values for a finding. Nothing if none does.
sub blocker {
    my ( $path, $need, $links ) = @_;
    return if POSIX::access( $path, $need ) || $! != EACCES;
    my @parts = grep { length } split m{/}, File::Spec->rel2abs($path);
    for my $count ( 1 .. @parts ) {
        my $part = join '/', '', @parts[ 0 .. $count - 1 ];
        my $wish = $count == @parts ? $need : X_OK;
        next if POSIX::access( $part, $wish );
        return blocker( File::Spec->rel2abs( readlink $part, dirname($part) ), $wish, ( $links // 0 ) + 1 )
          if -l $part && ( $links // 0 ) < $MOST_NESTING;
        my ( $mode, $uid, $gid ) = ( stat $part )[ 2, 4, 5 ] or last;
        my $bits = $count < @parts ? 'x' : $need & X_OK ? 'rx' : 'r';
        return blocker => $part,
          mode         => sprintf( '%04o', $mode & oct 7777 ),
          bits         => $bits,
          gid          => $gid,
          owner        => user_name($uid) . ':' . ( getgrgid($gid) // $gid );
    }
    return;
}

sub program_path {
    my ($name) = @_;
    return $name =~ m{/} ? $name : first { -f && -x } map { "$_/$name" } split /:/, $ENV{PATH} // '';
}

# ---------------------------------------------------------------------------- 4. Asking gitweb

sub examine {
    my ($site) = @_;
    my $source = contents( $site->{script} ) // '';
    ( $site->{version} ) = $source =~ /^our \$version = ["']([\w.+~-]*)/m;
    my $step = sub {
        my ( $work, $seconds, $user ) = @_;
        my $result = isolated( $user // $site->{identity}, $seconds, sub { enter($site); $work->($site) } );
        push @{ $site->{findings} }, records( $result, 'finding' ),
          map { finding( 'doctor-failed', error => $_ ) } records( $result, 'crash' );
        return $result;
    };
    my $patience = $option{timeout};

    # With FastCGI, the web server and gitweb may have different users.
    my $as_server =
      $site->{upstream} && $site->{server}{user} && account( @{ $site->{server} }{qw(user worker)} ) || undef;
    $step->( \&check_socket, $patience, $as_server ) if $site->{upstream};
    $step->( \&check_script, $patience );
    return $site if !$source;

    my $loaded = $step->( \&check_configuration, $patience );
    @{$site}{qw(files state)} = ( [ records( $loaded, 'file' ) ], ( records( $loaded, 'state' ) )[0] );
    push @{ $site->{findings} }, how_it_loaded( $site, $loaded );
    return $site if !$site->{state} || $site->{state}{failed};
    $step->( \&check_stylesheets, $patience, $as_server );

    # This process may see repositories that gitweb's user cannot.
    my $search = isolated( undef, $patience, sub { search_disk( @{ $site->{state} }{qw(root marker)} ) } );
    $site->{on_disk} = [ records( $search, 'repository' ) ];
    push @{ $site->{findings} }, records( $search, 'finding' )
      if !grep { $site->{state}{values}{$_} } qw($projects_list $export_ok);
    push @{ $site->{findings} }, finding( 'search-cut-short', root => $site->{state}{root} )
      if !records( $search, 'complete' );

    my $listed = $step->( \&check_repositories, 3 * $patience );
    $site->{repositories} = [ records( $listed, 'repository' ) ];
    push @{ $site->{findings} }, stray_output( $site, $listed->{output} );
    push @{ $site->{findings} }, finding('config-silences') if @{ $site->{repositories} } && !length $listed->{output};
    push @{ $site->{findings} },
      finding(
        "list-$listed->{ended}",
        path    => ( records( $listed, 'at' ) )[-1] // $site->{state}{root},
        seconds => 3 * $patience
      ) if $listed->{ended} ne 'done' && !records( $listed, 'crash' );
    $step->( \&check_pages, 3 * $patience + 5 ) if $listed->{ended} eq 'done';
    return $site;
}

# Gives this process the environment and the directory that the web server would.
sub enter {
    my ($site) = @_;
    my %passed = map { $_ => $site->{env}{$_} } grep { $site->{env}{$_} !~ /\$\w|\{[\w.]+\}/ } keys %{ $site->{env} };
    my $url    = $site->{url} // '/gitweb.cgi';
    my $host   = ( $site->{name} // '' ) =~ /^([a-z][\w.-]+)$/i ? $1 : 'localhost';
    %ENV = (    ## no critic (RequireLocalizedPunctuationVars)
        PATH =>
          join( ':', unique( qw(/usr/local/bin /usr/bin /bin), $site->{server} ? () : split /:/, $ENV{PATH} // '' ) ),
        %passed,
        GATEWAY_INTERFACE => 'CGI/1.1',
        REQUEST_METHOD    => 'GET',
        SERVER_NAME       => $host,
        HTTP_HOST         => $host,
        SERVER_PORT       => 80,
        SCRIPT_NAME       => $url,
        REQUEST_URI       => $url,
        PATH_INFO         => '',
        QUERY_STRING      => '',
        REMOTE_ADDR       => '127.0.0.1',
        HTTP_USER_AGENT   => 'gitweb-doctor',
        defined $option{visitor} ? ( REMOTE_USER => $option{visitor} ) : (), );
    unshift @INC, split /:/, $ENV{PERL5LIB} // '';
    chdir( $site->{folder} // dirname( $site->{script} ) ) or chdir '/';
    return;
}

sub check_socket {
    my ($site) = @_;
    my ( $socket, $server ) = @{$site}{qw(upstream server)};
    my %about   = ( socket => $socket, server => $server->{kind}, name => user_name($>) );
    my $is_ours = $socket =~ m{^/|^(?:localhost|127\.[\d.]+|\[::1\]|):\d+$};
    my @blocker = $socket =~ m{^/} && $server->{user} ? blocker( $socket, W_OK ) : ();
    return found( 'socket-unreadable', %about, @blocker ) if @blocker;
    return found( $server->{process} ? 'socket-missing' : 'socket-missing-too', %about )
      if $socket =~ m{^/} && !-e $socket && $! != EACCES;
    return found( 'socket-silent', %about ) if $is_ours && $server->{process} && !listeners($socket);
    return;
}

sub check_script {
    my ($site) = @_;
    my $script = $site->{script};
    my %about  = ( script => $script, place => $site->{place} );
    my $kind   = $site->{upstream} ? 'fastcgi-' : '';
    my %block  = blocker( $script, R_OK );
    return found( $block{blocker} eq realpath($script) ? "${kind}script-mode" : "${kind}script-folder", %about, %block )
      if %block && -e $script;
    return found( "${kind}script-folder", %about, %block ) if %block;
    return found( 'script-missing', %about ) if !-f $script;

    for my $name ( grep { $ENV{$_} } qw(LANG LC_ALL) ) {
        found( 'locale-missing', variable => $name, value => $ENV{$name} )
          if !POSIX::setlocale( POSIX::LC_ALL(), $ENV{$name} );
    }
    return if $site->{mod_perl};
    my ($line) = contents($script) =~ /\A(.*)/;
    my ( $perl, $argument ) = $site->{perl} // $line =~ /^#!\s*(\S+)[ \t]*(\S*)/;
    $perl = program_path($argument) // $argument if $perl && $perl =~ m{/env$};
    if ( !$site->{perl} ) {
        found( "${kind}script-mode", %about )      if !POSIX::access( $script, X_OK );
        return found( 'script-line-ends', %about ) if $line =~ /\r$/;
    }
    return found( 'script-no-perl', %about, line => $site->{perl} // $line )
      if !$perl || !-f $perl || !POSIX::access( $perl, X_OK );

    # The rest runs on the Perl that runs the doctor, which may have other modules.
    return if same_file( $perl, $^X ) && !$HAS_OWN_MODULES;
    my ( $printed, $failed ) = run_program( $perl, '-c', $script );
    return if !$failed;
    return found( compile_fault( $site, $printed ), perl => $perl ) if $site->{server} || same_file( $perl, $^X );
    return found( 'other-perl', perl => $perl, error => $printed =~ s/ \(.*|\n.*//sr );
}

sub compile_fault {
    my ( $site, $error ) = @_;
    my ($module) = map { s{/}{::}gr } $error =~ m{^(?:\[.*?\] \S+ )?Can't locate ([\w/]+)\.pm in \@INC}m;
    my %about = (
        script  => $site->{script},
        version => $site->{version},
        perl    => $^X,
        module  => $module,
        error   => first_line($error) );
    return 'script-old',    %about if $error =~ /defined\(\@array\)|startform/;
    return 'script-broken', %about if !$module;
    return
        $module =~ /^(?:CGI::Fast|FCGI)/ ? 'module-fastcgi'
      : $module =~ /^(?:CGI|HTML)/       ? 'module-cgi'
      :                                    'module-core', %about;
}

sub first_line {
    my ($text) = @_;
    return $text =~ s/^\[\w{3} \w{3} [^\]]*\] \S+: //gmr =~ s/\A\s+| \(\@INC (?:contains|entries).*?\)|\n.*//gsr;
}

# ---- gitweb's own code

sub gitweb {
    my ( $name, @arguments ) = @_;
    return main->can($name)->(@arguments);
}

# Puts $wrapper in the place of one of gitweb's routines. Its first argument is that routine.
sub wrap {
    my ( $name, $wrapper ) = @_;
    my $original = main->can($name) or return;
    *{ qualify_to_ref( $name, 'main' ) } = sub { $wrapper->( $original, @_ ) };
    return;
}

my $run_gitweb;

sub hold_request {
    $run_gitweb = main->can('run') or die "no routine to hold\n";
    *main::run  = sub { };
    return;
}

# Compiles the installed script and lets it set its defaults, but holds its request back.
# Returns Perl's error, if there is one.
sub load_gitweb {
    my ($site) = @_;
    my $script = $site->{script};
    my $name   = $script =~ tr/"\n//dr;
    my $source = qq{package main; GitwebDoctor::hold_request();\n#line 1 "$name"\n};
    open my $handle, '<', $script or return "$!";    ## no critic (RequireBriefOpen): Perl reads and closes it
    unshift @INC, sub { $_[1] eq 'installed-gitweb' ? ( \$source, $handle ) : () };
    ( $0, @ARGV ) = $script;                         ## no critic (RequireLocalizedPunctuationVars)
    do 'installed-gitweb';
    my $error = "$@";

    # Perl's errors are to reach the doctor, and not become a page.
    ( $CGI::Carp::WRAP, $SIG{__DIE__} ) = ( 0, 'DEFAULT' );    ## no critic (RequireLocalizedPunctuationVars)
    return $error;
}

# Lets gitweb answer the request in %ENV. Returns {status, message} of its error page, or {error}.
sub answer {
    my %outcome;
    wrap( die_error => sub { @outcome{qw(status message)} = @_[ 1, 2 ] if !%outcome; goto &{ +shift } } );

    # The load is checked apart, and a script called .fcgi must not wait for FastCGI.
    wrap( $_ => sub { } ) for qw(check_loadavg evaluate_argv);
    eval { $run_gitweb->(); 1 } or $outcome{error} = "$@";
    return \%outcome;
}

# What gitweb says to a query, in a process of its own.
sub request {
    my ( $query, $seconds ) = @_;
    my $result = isolated(
        undef, $seconds,
        sub {
            local @ENV{qw(QUERY_STRING REQUEST_URI)} = ( $query, "$ENV{REQUEST_URI}?$query" );
            my $outcome = answer();
            send_record( outcome => { %{$outcome}, $outcome->{status} ? details_of_error() : () } );
        } );
    return { %{$result}, %{ ( records( $result, 'outcome' ) )[0] // {} } };
}

# The message of the error page that one of gitweb's routines would send, or nothing.
sub refusal {
    my ($work) = @_;
    local *main::die_error = sub { die "$_[1]\n" };
    return eval { $work->(); 1 } ? () : first_line("$@");
}

# ---- The configuration

sub setting_ids {
    my ($script) = @_;
    my ($head)   = contents($script) =~ /\A(.*?)^(?:sub (?:read_config_file|evaluate_gitweb_config)\b|\z)/ms;
    return
      grep { !/^.(?:t0|number_of_git_cmds|path_info|feature|GITWEB_\w+)$/ }
      unique( $head =~ /^our ([\$\@%]\w+)/gm, qw($my_url $my_uri $base_url $home_link) );
}

sub settings_now {
    my @ids = @_;
    my %now;
    for my $id (@ids) {
        my $glob = qualify_to_ref( substr( $id, 1 ), 'main' );
        my %hash = %{ *{$glob}{HASH} // {} };
        if ( $id =~ /^%/ ) { $now{"$id\0$_"} = freeze( $hash{$_} ) for keys %hash }
        else               { $now{$id} = freeze( $id =~ /^@/ ? *{$glob}{ARRAY} : ${ *{$glob}{SCALAR} } ) }
    }
    while ( my ( $name, $feature ) = each %main::feature ) {
        my $is_whole = ref $feature eq 'HASH';
        $now{"feature:$name"}          = freeze( $is_whole                         ? $feature->{default} : $feature );
        $now{"feature:$name:override"} = freeze( $is_whole && $feature->{override} ? 1                   : 0 );
    }
    return \%now;
}

# Follows each file that gitweb or its configuration loads, and which of them changes what.
sub watch_files {
    my ($watch) = @_;
    my @reading;
    $watch->{account} = sub {
        local ( $!, $@ ) = ( 0, '' );
        my $now = settings_now( @{ $watch->{ids} } );
        $watch->{defaults} //= $now;
        my $before = $watch->{now} // $now;
        $watch->{set_by}{$_} = $reading[-1]
          for grep { ( $now->{$_} // '' ) ne ( $before->{$_} // '' ) } keys %{$now}, keys %{$before};
        $watch->{now} = $now;
    };
    *main::do = sub {
        my ($file) = @_;
        $watch->{account}->();
        push @reading, File::Spec->rel2abs($file);
        my $entry = { path => $reading[-1], name => $file, by => $reading[-2], was_read => 1 };
        push @{ $watch->{files} }, $entry;
        send_record( reading => $reading[-1] );
        my @result = do { package main; CORE::do $file };    ## no critic (ProhibitMultiplePackages)
        my ( $errno, $error ) = ( $! + 0, $@ );
        $watch->{account}->();
        pop @reading;
        @{$entry}{qw(errno error was_read)} = ( $errno, "$error", exists $INC{$file} );
        send_record( reading => $reading[-1] );
        ( $!, $@ ) = ( $errno, $error );                     ## no critic (RequireLocalizedPunctuationVars)
        return wantarray ? @result : $result[-1];
    };
    return;
}

sub check_configuration {
    my ($site) = @_;
    my $watch = { ids => [ setting_ids( $site->{script} ) ], files => [] };
    return if !POSIX::access( $site->{script}, R_OK );
    return found( 'script-too-old', version => $site->{version} )
      if contents( $site->{script} ) !~ /^sub git_project_list_rows\b/m;
    watch_files($watch);
    my $error = load_gitweb($site);
    $error ||= eval { require CGI::Fast; '' } // $@ if $site->{fastcgi} || $site->{script} =~ /\.fcgi$/;
    return found( compile_fault( $site, $error ) )  if $error;

    my %before     = ( modules => {%INC}, names => {%main::}, features => {%main::feature} );
    my $check_load = main->can('check_loadavg');
    wrap( dispatch => sub { } );
    wrap(
        read_config_file => sub {
            my ( $original, $file ) = @_;
            push @{ $watch->{files} }, { name => $file, path => File::Spec->rel2abs($file) }
              if length $file && !-e $file;
            return $original->($file);
        } );
    wrap( evaluate_gitweb_config => sub { $watch->{account}->(); $_[0]->() } );
    my $outcome = answer();
    $watch->{account}->();

    my @required = grep { m{^/} && !$before{modules}{$_} } sort keys %INC;
    my %tried    = map  { $_->{name} => 1 } @{ $watch->{files} };
    push @{ $watch->{files} },
      map { +{ name => $_, path => $_, was_read => 1, by => 'require' } } grep { !$tried{$_} } @required;
    my $faults = check_files( $site, $watch->{files}, $outcome );
    my @values = ( check_values( $before{features} ), check_programs() );
    send_record( finding => $_ ) for @values, check_names( $watch, $before{names} );
    check_load($check_load);
    my $failed = %{$outcome}
      && ( $faults
        || ( grep { $_->{id} =~ /^feature-(?:replaced|not-list)/ } @values )
        || found( page_fault( $site, $outcome, 'every page' ) )
        || 1 );
    send_record( state => state_of( $watch, $failed, $faults ) );
    return;
}

sub state_of {
    my ( $watch,  $failed, $faults ) = @_;
    my ( $now,    $defaults ) = @{$watch}{qw(now defaults)};
    my ( %values, %set_by );
    for my $key ( grep { ( $now->{$_} // '' ) ne ( $defaults->{$_} // '' ) } keys %{$now} ) {
        my ( $id, $part ) = split /\0/, $key;
        my $value = thaw( $now->{$key} );
        next if $id eq '$projects_list' && !$watch->{set_by}{$key} && $now->{$key} eq $now->{'$projectroot'};
        next if $id =~ /:override$/     && !$defaults->{$key}      && !$value;
        if   ( defined $part ) { $values{$id}{$part} = $value }
        else                   { $values{$id}        = $value }
        $set_by{$id} = $watch->{set_by}{$key};
    }
    return {
        failed      => $failed,
        faults      => $faults,
        values      => \%values,
        set_by      => \%set_by,
        root        => File::Spec->rel2abs( $main::projectroot // '' ),
        marker      => $main::export_ok,
        git         => $main::GIT,
        git_version => $main::git_version,
        base        => exists $values{'$base_url'} || exists $values{'$my_uri'},
        styles      => [ grep { $_ } $main::stylesheet // @main::stylesheets ], };
}

# Reports each file as read or skipped. Returns how many of them are at fault.
sub check_files {
    my ( $site, $files, $outcome ) = @_;
    my %tried  = map { $_->{name} => 1 } @{$files};
    my $system = $main::GITWEB_CONFIG_SYSTEM;
    my @faults;
    for my $file ( @{$files} ) {
        my ( $skipped, @fault ) =
          $file->{was_read} ? ( undef, loaded_file_fault( $site, $file, $outcome ) ) : skipped_file($file);
        send_record( file => { path => $file->{path}, skipped => $skipped } );
        push @faults, finding( @fault, file => $file->{path} ) if @fault;
    }
    for
      my $path ( grep { !$tried{$_} } unique( map { files_named_in( $_->{path} ) } grep { $_->{was_read} } @{$files} ) )
    {
        my @blocker = blocker( $path =~ s{/[^/]*\*.*}{}r, R_OK ) or next;
        send_record( file => { path => $path, skipped => 'it is unreadable' } );
        push @faults, finding( 'config-unreadable', file => $path, @blocker );
    }
    send_record(
        file => { path => $system, skipped => 'gitweb reads it only when the file of GITWEB_CONFIG does not exist' } )
      if $system && !$tried{$system} && -e $system && $tried{$main::GITWEB_CONFIG};
    send_record( finding => $_ ) for @faults;
    return scalar grep { !$CATALOGUE{ $_->{id} }{is_note} } @faults;
}

# A "require", a glob or a test with -r can miss a further file and leave no trace.
sub files_named_in {
    my ($file) = @_;
    my @lines = ( contents($file) // '' ) =~ /^([^#\n]*\b(?:do|require|glob|read_config_file)\b.*)/gm;
    return map { m{["'<](/[\w./*-]+)[>"']}g } @lines;
}

sub skipped_file {
    my ($file) = @_;
    my ( $path, $name ) = @{$file}{qw(path name)};
    my @blocker = blocker( $path, R_OK );
    return 'it is unreadable', $name eq 'gitweb_config.perl' && !-e $path ? () : ( 'config-unreadable', @blocker )
      if @blocker;
    return 'it is a directory',                                      'config-directory' if -d $path;
    return 'Perl does not load a file that is named without a path', 'config-bare-name' if -e $path;
    my $saved = saved_copy($path);
    return 'it does not exist', 'config-renamed',  saved => $saved      if $saved;
    return 'it does not exist', 'include-missing', by    => $file->{by} if $file->{by};
    return 'it does not exist', ( grep { $name eq ( $ENV{$_} // '' ) } 'GITWEB_CONFIG' ) ? 'config-missing' : ();
}

sub saved_copy {
    my ($path) = @_;
    return first { -e } map { "$path.$_" } qw(rpmsave rpmorig dpkg-old dpkg-bak pacsave);
}

sub loaded_file_fault {
    my ( $site, $file, $outcome ) = @_;
    if ( my $error = $file->{error} ) {
        my $id = first { $error =~ $_->[1] } (
            [ 'syntax-quotes', qr/Unrecognized character/ ],
            [   'syntax-unclosed',
                qr/string terminator|Missing right|Unmatched right|runaway multi-line|not terminated/
            ],
            [ 'syntax-semicolon', qr/syntax error|found where operator|, near "|, at EOF/ ],
            [ 'syntax-strict',    qr/Global symbol/ ],
            [ 'config-module',    qr/^Can't locate \S+\.pm in \@INC/ ],
            [ 'config-replaced',  qr/as a HASH ref|Not a HASH ref/ ],
            [ 'config-dies',      qr/./ ], );
        return $id->[0], error => first_line($error);
    }
    return if !$file->{errno} || $file->{by};
    local $! = $file->{errno};
    return index( $outcome->{error} // '', "$! at $site->{script}" ) == 0 ? 'config-leftover' : 'config-leftover-later',
      errno => "$!";
}

# What the parent can tell of a child that loaded the configuration, and perhaps never came back.
sub how_it_loaded {
    my ( $site, $result ) = @_;
    my @reading = records( $result, 'reading' );
    if ( $result->{ended} ne 'done' ) {
        return if records( $result, 'crash' );
        $site->{files} = [ map { +{ path => $_ } } unique( grep { defined } @reading ) ];
        return finding(
            "config-$result->{ended}",
            file    => ( first { defined } reverse @reading ) // $site->{script},
            seconds => $option{timeout} );
    }
    return stray_output( $site, $result->{output} );
}

# Only headers may come before gitweb's own.
sub stray_output {
    my ( $site, $printed ) = @_;
    return if $printed =~ /\A(?:[\w-]+:[^\n]*\n)*(?:\z|Status: \d|Content-Type:)/i || $site->{mod_perl};
    return finding( 'config-prints', text => substr( first_line($printed), 0, 60 ) );
}

sub check_values {
    my ($stock) = @_;
    my @found;
    for my $name ( sort keys %main::feature ) {
        my $feature = $main::feature{$name};
        my $id =
            !$stock->{$name}                                      ? 'feature-unknown'
          : ref $feature ne 'HASH' || !exists $feature->{default} ? 'feature-replaced'
          : ref $feature->{default} ne 'ARRAY'                    ? 'feature-not-list'
          : $feature->{override} && !$feature->{sub}              ? 'feature-no-key'
          : $name eq 'avatar' && !defined $feature->{default}[0]  ? 'avatar-empty'
          :                                                         next;
        push @found, finding( $id, $stock->{$name} ? 'feature' : 'name', $name );
    }
    my $hook = $main::export_auth_hook;
    push @found, finding( 'hook-not-code', value => "$hook" ) if $hook && ( reftype($hook) // '' ) ne 'CODE';
    push @found, finding( 'encoding-unknown', value => $main::fallback_encoding )
      if !Encode::find_encoding( $main::fallback_encoding // '' );

    my @asked = grep { $_ && $_ ne 'none' } site_default('snapshot');
    for my $format ( grep { !gitweb( filter_snapshot_fmts => $_ ) } @asked ) {
        my $name = $main::known_snapshot_format_aliases{$format} // $format;
        my $id =
            !gitweb( filter_snapshot_fmts => @asked ) ? 'snapshot-none'
          : $main::known_snapshot_formats{$name}      ? 'snapshot-disabled'
          :                                             'snapshot-unknown';
        push @found, finding( $id, format => $name );
    }
    return @found;
}

sub site_default {
    my ($name) = @_;
    return eval { @{ $main::feature{$name}{default} } };
}

sub check_programs {
    my @found;
    my $git = program_path( $main::GIT // '' ) // $main::GIT;
    if ( ( $main::git_version // '' ) eq 'unknown' ) {
        my $is_there  = -e $git || $! == EACCES;
        my ($printed) = run_program( $git, '--version' );
        my $id = !$is_there ? 'git-missing' : $printed =~ /^(?:fatal|error):/ ? 'git-broken' : 'git-not-runnable';
        push @found,
          finding( $id, git => $git, error => first_line($printed), better => program_path('git') // '/usr/bin/git' );
    }
    my ( $ours, $gits ) = map { ( $_ // '' ) =~ /^(\d+\.\d+)/ ? $1 : undef } $main::version, $main::git_version;
    push @found, finding( 'versions-differ', version => $ours, release => $gits ) if $ours && $gits && $ours ne $gits;
    my $runs = sub { my $path = program_path( $_[0] // '' ); $path && -f $path && POSIX::access( $path, X_OK ) };
    push @found, finding( 'highlight-missing', program => $main::highlight_bin )
      if ( site_default('highlight') )[0] && !$runs->($main::highlight_bin);
    for my $format ( gitweb( filter_snapshot_fmts => grep { defined } site_default('snapshot') ) ) {
        my $command = $main::known_snapshot_formats{$format}{compressor};
        push @found, finding( 'compressor-missing', program => $command->[0], format => $format )
          if ref $command eq 'ARRAY' && !$runs->( $command->[0] );
    }
    return @found;
}

# Lines that look like settings, and set nothing.
sub check_names {
    my ( $watch, $names_before ) = @_;
    my %is_setting = map { $_ => 1 } @{ $watch->{ids} }, '%feature';
    my %text       = map { $_->{path} => ( contents( $_->{path} ) // '' ) =~ s/^\s*#.*//gmr }
      grep { $_->{was_read} } @{ $watch->{files} };
    my @found;
    for my $file ( sort keys %text ) {
        while ( $text{$file} =~ /^\s*(my\s+|our\s+|)([\$\@%])(\w+)\s*=[^=~]/gm ) {
            my ( $keyword, $id, $name ) = ( $1, "$2$3", $3 );
            my $uses = () = join( '', values %text ) =~ /[\$\@%]\{?\Q$name\E\b/g;
            if ( $keyword =~ /my/ ) {
                push @found, finding( 'setting-my', setting => $id, file => $file )
                  if $is_setting{$id} && !$watch->{set_by}{$id};
            }
            elsif ( !$is_setting{$id}
                && $uses == 1
                && $id ne '$git_temp'
                && ( !$names_before->{$name} || grep { $is_setting{"$_$name"} } qw($ @ %) ) )
            {
                push @found, finding( 'setting-unknown', name => $id, file => $file );
            }
        }
    }
    return @found;
}

sub check_load {
    my ($check) = @_;
    return if !$check || !refusal($check);
    my $processors = () = ( contents('/proc/cpuinfo') // '' ) =~ /^processor\b/gm;
    my $limit      = looks_like_number($main::maxload) ? $main::maxload : 0;
    return found(
        $limit < ( $processors || 1 ) ? 'load-limit' : 'load-high',
        load  => gitweb('get_loadavg'),
        limit => $limit );
}

sub check_stylesheets {
    my ($site) = @_;
    for my $link ( $site->{file_for} ? @{ $site->{state}{styles} } : () ) {
        next if $link !~ m{^/} && $site->{state}{base};
        my $url    = linked_url( $site, $link ) // next;
        my %target = $site->{file_for}->($url);
        found( 'stylesheet-passed', url => $url, place => $site->{place} )
          if $site->{server}{process} && ( $target{passed_at} // '' ) eq $site->{place};
        my $file    = $target{file} // next;
        my @blocker = blocker( $file, R_OK );
        my $id =
            @blocker        ? 'stylesheet-unreadable'
          : !-f $file       ? 'stylesheet-missing'
          : $target{is_run} ? 'stylesheet-run'
          :                   next;
        found( $id, url => $url, file => $file, @blocker );
    }
    return;
}

# ---- The repositories

# Every repository below the root, whatever gitweb makes of it.
sub search_disk {
    my ( $root, $marker ) = @_;
    my $deadline = time + $option{timeout};
    my ( @queue, %seen ) = entries($root);
    while ( defined( my $name = shift @queue ) ) {
        return if time > $deadline;
        my $path = "$root/$name";
        next if !-d $path;
        my $inode     = join ':', ( stat _ )[ 0, 1 ];
        my $is_closed = !POSIX::access( $path, X_OK );
        if ( $is_closed ? $name =~ /\.git$/ : looks_like_repository($path) ) {
            send_record(
                repository => { name => $name, is_marked => !$marker || $is_closed || -e "$path/$marker" ? 1 : 0 } );
        }
        elsif ( my @blocker = blocker( $path, R_OK | X_OK ) ) {
            found( 'folder-unseen', @blocker ) if $name !~ m{(?:^|/)(?:\.|lost\+found$)};
        }
        elsif ( !$seen{$inode}++ ) {
            push @queue, map { "$name/$_" } -d "$path/.git" ? '.git' : entries($path);
        }
    }
    return send_record( complete => 1 );
}

# Two signs of three are enough, so that a damaged repository is found too.
sub looks_like_repository {
    my ($path) = @_;
    return 2 <= grep { $_ } -f "$path/HEAD", -d "$path/objects" || -f "$path/commondir", scalar $path =~ /\.git$/;
}

# Has gitweb make its front page, and notes on the way what it found and what it printed.
sub front_page {
    my ($site) = @_;
    my %seen = map { $_ => {} } qw(found shown activity config);
    load_gitweb($site);
    wrap( check_export_ok => sub { send_record( at => $_[1] ); $_[0]->( $_[1] ) } );
    wrap( git_get_projects_list =>
          sub { my @list = $_[0]->( @_[ 1 .. $#_ ] ); $seen{found}{ $_->{path} } = $_ for @list; @list } );
    wrap( git_project_list_rows => sub { $seen{shown}{ $_->{path} } = 1 for @{ $_[1] } } );
    wrap( git_get_last_activity =>
          sub { send_record( at => $_[1] ); @{ $seen{activity}{ $_[1] } //= [ $_[0]->( $_[1] ) ] } } );
    wrap( git_parse_project_config => sub { %{ $seen{config}{"$main::git_dir $_[1]"} //= { $_[0]->( $_[1] ) } } } );
    wrap( dispatch                 => sub { gitweb('git_project_list') } );
    $seen{outcome} = answer();

    # With $strict_export, gitweb would search the disk again for each repository.
    wrap(
        project_in_list => sub {
            my ( $original, $name ) = @_;
            local *main::git_get_projects_list = sub { $seen{found}{$name} // () };
            $original->($name);
        } );
    return \%seen;
}

sub check_repositories {
    my ($site)  = @_;
    my $seen    = front_page($site);
    my $outcome = $seen->{outcome};
    return if $outcome->{error} && grep { $_->{id} eq 'hook-not-code' } @{ $site->{findings} };
    return found( page_fault( $site, $outcome, 'the project list' ) )
      if %{$outcome} && ( $outcome->{message} // '' ) ne 'No projects found';

    my %on_disk = map { $_->{name} => $_ } @{ $site->{on_disk} };
    my $list    = -d $main::projects_list ? undef : read_list();
    my @names   = unique( sort( keys %on_disk, keys %{ $seen->{found} }, keys %{ $list // {} } ) );
    my $asked   = $option{project};
    my %context = (
        site     => $site,
        seen     => $seen,
        list     => $list,
        on_disk  => \%on_disk,
        names    => \@names,
        is_small => defined $asked || @names <= $FEW, );
    my @repositories = map  { repository( \%context, $_ ) } $asked // @names;
    my @writable     = grep { $_->{opens} && POSIX::access( "$main::projectroot/$_->{name}", W_OK ) } @repositories;
    my @unlisted     = grep { $_->{opens} && !$seen->{found}{ $_->{name} } } @repositories;
    found( 'writable', count => scalar @writable, name => $writable[0]{name} ) if @writable && $> != 0;
    found( 'not-strict', count => scalar @unlisted ) if %{ $list // {} } && !$main::strict_export;
    check_own_html( grep { $_->{opens} } @repositories );
    why_none( \%context, @repositories ) if !%{ $seen->{shown} } && !$site->{state}{faults};
    return;
}

# The names in a list file, as keys. Whether gitweb accepts them is for gitweb to say.
sub read_list {
    my $text = contents($main::projects_list) // return {};
    found( 'list-blank-line', list => $main::projects_list ) if $text =~ /^\s*\n/m && !$main::omit_owner;
    return { map { CGI::Util::unescape($_) => 1 } $text =~ /^[ \t]*([^\s#]\S*)/gm };
}

sub repository {
    my ( $context, $name ) = @_;
    my $seen = $context->{seen};
    my $path = "$main::projectroot/$name";
    local %main::input_params = ( project => Encode::decode_utf8( my $copy = $name ), extra_options => [] );
    local $ENV{QUERY_STRING} = 'p=' . CGI::Util::escape($name);
    my ($refusal) =
      refusal( sub { gitweb($_) for qw(evaluate_and_validate_params evaluate_git_dir configure_gitweb_features) } );
    my %repository = ( name => $name, listed => $seen->{shown}{$name} ? 1 : 0, opens => $refusal ? 0 : 1 );
    my %about      = ( name => $name, path   => $path );

    my @reason = why_hidden( $context, $name, $refusal );
    if ( !$refusal || $seen->{found}{$name} ) {
        local $main::git_dir = $path;
        my @flaw =
          $context->{site}{state}{git_version} eq 'unknown' ? 'git-fails' : flaw_of( $context, $name, $refusal );
        @reason               = @flaw if !@reason;
        $repository{is_sound} = !@flaw;
        @reason               = 'fork' if !@reason && !$repository{listed};
        check_keys(%about) if !$refusal;
    }
    if (@reason) {
        my $reason = $repository{reason} = finding( @reason, %about );
        my $entry  = $CATALOGUE{ $reason->{id} };
        my $is_wanted =
            $context->{list}
          ? $context->{list}{$name}
          : ( $context->{on_disk}{$name} // { is_marked => 1 } )->{is_marked};

        # Hiding a repository is no fault, unless someone asks for it.
        send_record( finding => $reason )
          if defined $option{project} ? $reason->{id} ne 'git-fails' : $is_wanted && !$entry->{is_choice};
    }
    send_record( repository => \%repository );
    return \%repository;
}

# The first thing that keeps a repository off the list or from opening.
sub why_hidden {
    my ( $context, $name, $refusal ) = @_;
    my $path = "$main::projectroot/$name";
    return if $context->{seen}{found}{$name};
    my @blocker = blocker( $path, X_OK );
    push @blocker, bits => 'rx' if @blocker && index( $blocker[1], $main::projectroot ) == 0;
    return 'repository-unreadable', @blocker if @blocker;
    if ( !gitweb( check_head_link => $path ) || $name =~ m{(?:^|/)\.{0,2}(?:/|$)} ) {
        return 'git-refuses', error => 'its HEAD is missing or wrong' if $context->{on_disk}{$name};
        my $bare      = lc basename( $name =~ s{(?:/?\.git)?/*$}{}r );
        my $near      = first { $_ ne $name && lc basename(s{/?\.git$}{}r) eq $bare } keys %{ $context->{on_disk} };
        my $with_plus = $name =~ tr/ /+/r;
        return 'name-plus', near => $with_plus if $context->{on_disk}{$with_plus};
        return 'name-escaped' if $name =~ /[;&]\w+=/;
        return 'list-entry-wrong', list => $main::projects_list if $context->{list} && $context->{list}{$name};
        return $near ? ( 'name-near', near => $near ) : 'name-wrong';
    }
    return 'no-marker', marker => $main::export_ok if $main::export_ok && !-e "$path/$main::export_ok";
    my @hook = gitweb( check_export_ok => $path ) ? () : $context->{site}{has_login}
      && !defined $option{visitor} ? 'hook-wants-login' : 'hook-refuses';
    if ( my $list = $context->{list} ) {
        return $list->{$name}
          ? @hook
          : (
            $refusal ? 'not-in-list-strict' : 'not-in-list',
            list => $main::projects_list,
            line => $name =~ s/([^\w.\/-])/sprintf '%%%02X', ord $1/gaer );
    }
    my $depth = 1 + $name =~ tr{/}{};
    return 'too-deep', depth => $depth, limit => $main::project_maxdepth if $depth > $main::project_maxdepth;
    return @hook if @hook;
    my $folder = $path;
    for ( 1 .. $depth ) {
        @blocker = blocker( $folder = dirname($folder), R_OK ) if !@blocker;
    }
    return 'folder-unreadable', @blocker if @blocker;
    return 'not-searched',      list => $main::projects_list;
}

# What is wrong inside a repository that gitweb accepts.
sub flaw_of {
    my ( $context, $name, $refusal ) = @_;
    my $path = $main::git_dir;
    return 'name-not-utf8' if $refusal && !utf8::decode( my $copy = $name );
    return $refusal =~ /^Invalid ref/ ? 'repository-bad-ref' : 'repository-refused', error => $refusal if $refusal;
    my ( $age, @read ) = gitweb( git_get_last_activity => $name );
    my @blocker = unreadable_inside( $path, $context->{is_small} || !defined $age );
    return dirname( $blocker[1] ) =~ m{/(?:objects|refs)(?:/|$)} ? 'objects-unreadable' : 'files-unreadable', @blocker
      if @blocker;
    if ( !@read ) {
        my ($printed) = run_program( gitweb('git_cmd'), qw(for-each-ref --count=1 --sort=-committerdate) );
        return 'git-refuses', error => first_line($printed);
    }
    my ($branch) = ( contents("$path/HEAD") // '' ) =~ /^ref: (\S+)/;

    # Starting git once more for each repository would cost as much as half of the project list.
    my $has_branch = $branch && ( -f "$path/$branch" || ( contents("$path/packed-refs") // '' ) =~ / \Q$branch\E$/m );
    if ( !( $has_branch && defined $age ) && !gitweb( git_get_head_hash => $name ) ) {
        my ($newest) = run_program( gitweb('git_cmd'),
            qw(for-each-ref --count=1 --sort=-committerdate --format=%(refname) refs/heads) );
        return $newest =~ m{^(refs/\S+)}m ? ( 'head-missing', branch => $branch, other => $1 ) : 'repository-empty';
    }
    my $clone_env = $context->{site}{clone_env};
    if ($clone_env) {
        local %ENV = ( %ENV, %{$clone_env} );
        my ($printed) = run_program( $main::GIT, '-C', $path, qw(rev-parse --git-dir) );
        return 'ownership',
          owner => user_name( ( stat $path )[4] ),
          real  => realpath($path)
          if $printed =~ /dubious ownership|unsafe repository/;
    }
    return;
}

sub unreadable_inside {
    my ( $path, $with_loose_objects ) = @_;
    my @queue = map { "$path/$_" } qw(HEAD config packed-refs refs reftable objects);
    push @queue,
      map { File::Spec->rel2abs( $_, "$path/objects" ) }
      ( contents("$path/objects/info/alternates") // '' ) =~ /^([^#\n].*)/gm;
    while ( defined( my $item = shift @queue ) ) {
        my $is_folder = -d $item;
        my @blocker   = blocker( $item, $is_folder ? R_OK | X_OK : R_OK );
        return @blocker if @blocker;
        next            if !$is_folder || -l $item || $item =~ m{/objects/\w\w$} && !$with_loose_objects;
        push @queue, map { "$item/$_" } grep { !/^(?:tmp_|incoming-)|\.(?:lock|keep)$/ } entries($item);
    }
    return;
}

# A repository's keys for features, where the site does not let them count.
sub check_keys {
    my %about = @_;
    for my $name ( sort keys %main::feature ) {
        my $feature = $main::feature{$name};
        next if ref $feature ne 'HASH' || !$feature->{sub} || $feature->{override};
        my $key = $name =~ tr/_-//dr;
        next if !( () = gitweb( git_get_project_config => $key ) );
        my ( $now, $allowed ) = map {
            local $feature->{override} = $_;
            join ' ', map { $_ || 0 } gitweb( gitweb_get_feature => $name )
        } 0, 1;
        found( 'key-ignored', %about, feature => $name, key => $key ) if $now ne $allowed;
    }
    return;
}

# Why the project list is empty.
sub why_none {
    my ( $context, @repositories ) = @_;
    my ( $root, $list, $site ) = ( $main::projectroot // '', $main::projects_list, $context->{site} );
    my %about   = ( root => $root, list => $list, file => $site->{state}{set_by}{'$projectroot'} );
    my @blocker = blocker( $root, $context->{list} ? X_OK : R_OK | X_OK );
    return found( 'root-unreadable', %about, @blocker ) if @blocker;
    return found( %{ $context->{seen}{found} } ? 'root-is-git-directory' : 'root-is-repository',
        %about, parent => dirname($root) )
      if -f "$root/HEAD" && -d "$root/objects";
    return if %{ $context->{seen}{found} };
    if ( !%{ $context->{on_disk} } ) {
        my ($closed) = grep { @{$_} }
          map { [ blocker( "$root/$_", R_OK | X_OK ) ] } grep { -d "$root/$_" && $_ ne 'lost+found' } entries($root);
        return found( 'root-unreadable', %about, @{$closed} ) if $closed;
        for my $file ( map { $_->{path} } grep { !$_->{skipped} } @{ $site->{files} } ) {
            my $saved = saved_copy($file) // next;
            my @roots = ( contents($saved) // '' ) =~ /^[^#\n]*\$projectroot\s*=\s*["']([^"']+)/gm;
            found( 'config-superseded', file => $file, saved => $saved )
              if @roots && $roots[-1] ne $root && -d $roots[-1];
        }
        my $slip = first { $_->{id} =~ /^setting-/ && ( $_->{setting} // $_->{name} ) =~ /^.projects?_?root$/i }
          @{ $site->{findings} };
        return found(
            $slip->{setting} ? 'root-with-my' : 'root-misspelt', %about,
            file => $slip->{file},
            name => $slip->{name} ) if $slip && !exists $site->{state}{values}{'$projectroot'};
        return found(
            !exists $site->{state}{values}{'$projectroot'} ? 'root-unset' : -d $root ? 'root-empty' : 'root-missing',
            %about );
    }
    if ( $context->{list} ) {
        @blocker = blocker( $list, R_OK );
        return found( @blocker ? 'list-unreadable' : 'list-missing', %about, @blocker ) if @blocker || !-f $list;
        return found( 'list-names-none', %about ) if !grep { $context->{on_disk}{$_} } keys %{ $context->{list} };
    }
    return if defined $option{project};
    my %cause = (
        'repository-unreadable' => 'root-unreadable',
        'folder-unreadable'     => 'root-unreadable',
        'no-marker'             => 'none-marked',
        'hook-refuses'          => 'none-passes-hook',
        'hook-wants-login'      => 'none-without-login',
        'too-deep'              => 'all-too-deep',
        'not-searched'          => 'list-names-none', );
    my @reasons = grep { $_ && $cause{ $_->{id} } } map { $_->{reason} } @repositories;
    my $reason  = ( first { $context->{on_disk}{ $_->{name} }{is_marked} } @reasons )
      // ( first { $_->{id} !~ /unreadable/ } @reasons ) // $reasons[0] // return;
    my %values = ( %{$reason}, %about );
    return found(
        $reason->{id} eq 'repository-unreadable'
          && $reason->{blocker} eq $reason->{path} ? 'repository-unreadable' : $cause{ $reason->{id} },
        %values );
}

# ---- Pages

sub check_own_html {
    my @repositories = @_;
    my $is_strict    = contents($0) =~ /<!ENTITY nbsp/;
    my @pieces       = (
        [ '$site_html_head_string', $main::site_html_head_string ],
        [   join( ' + ', grep { $_ } $main::site_header, $main::site_footer ),
            join '', map { contents($_) // '' } $main::site_header,
            $main::site_footer
        ],
        map                           { [ $_, scalar contents($_) ] } $main::home_text,
        $main::prevent_xss ? () : map { "$main::projectroot/$_->{name}/README.html" } @repositories );
    for my $piece ( grep { $_->[1] } @pieces ) {
        my $fault = xml_fault( $piece->[1], $is_strict ) // next;
        found( 'html-not-xml', file => $piece->[0], fault => $fault );
    }
    for my $name (qw(site_header site_footer home_text)) {
        my $file = ${ *{ qualify_to_ref( $name, 'main' ) }{SCALAR} };
        found( 'html-unread', setting => "\$$name", file => $file )
          if $file && $file ne 'indextext.html' && !defined contents($file);
    }
    return;
}

# The first thing in a piece of HTML that an XML parser would stop at.
sub xml_fault {
    my ( $html, $is_strict ) = @_;
    my $entity = $is_strict ? qr/amp|lt|gt|quot|apos|nbsp|sdot/ : qr/\w+/;
    my @open;
    $html =~ s/<!--.*?-->|<!\[CDATA\[.*?\]\]>|<\?.*?\?>//gs;
    return $1 if $html =~ /(&(?!(?:$entity|#\d+|#x[[:xdigit:]]+);)\w*;?)/;
    while ( $html =~ /(?=(<[^>\n]{0,40}>?))</g ) {
        my $start = $1;
        my ( $closes, $name, $is_empty ) =
          $html =~ m{\G(/?)([\w:.-]+)(?:\s+[\w:.-]+\s*=\s*(?:"[^"<]*"|'[^'<]*'))*\s*(/?)>}
          or return $start;
        return $open[-1] ? "<$open[-1]> is not closed" : $start if $closes && ( $open[-1] // '' ) ne $name;
        if    ($closes)      { pop @open }
        elsif ( !$is_empty ) { push @open, $name }
    }
    return @open ? "<$open[-1]> is not closed" : undef;
}

sub check_pages {
    my ($site) = @_;
    return if $site->{state}{git_version} eq 'unknown';
    load_gitweb($site);
    my @open  = grep { $_->{opens} } @{ $site->{repositories} };
    my @sound = map  { $_->{name} } grep { $_->{is_sound} } @open;
    my @pages = ( qw(summary commit), defined $option{project} ? qw(tree commitdiff) : () );
    my @queries;
    for my $name ( splice @sound, 0, $SAMPLE ) {
        push @queries, map { 'p=' . CGI::Util::escape($name) . ";a=$_" } @pages;
    }
    my $is_explained = defined $option{project} && !grep { $_->{is_sound} && $_->{opens} } @open;
    for my $query ( $is_explained ? () : $option{query} // (), @queries ) {
        send_record( at => $query );
        my $page = request( $query, 3 * $option{timeout} );
        if ( $page->{ended} eq 'hangs' ) {
            found( 'page-slow', page => $query, seconds => 3 * $option{timeout} );
            last;
        }
        my ($binary) =
            $query =~ /a=commitdiff(?:[;&]|$)/
          ? $page->{output} =~ /^(Binary files .*(?:&(?!#?\w+;)|<(?!\/?(?:div|a|span)\b)).*)/m
          : ();
        found( 'binary-name', page => $query, line => $binary ) if $binary;
        found( page_fault( $site, $page, $query ) )             if $page->{error} || $page->{status};
    }
    check_guard( $open[0] && $open[0]{name}, $site->{state}{values}{'$export_auth_hook'} );
    return;
}

# What tells the causes of an error page apart, from the state that gitweb stopped in.
sub details_of_error {
    my $is_there = sub { !( run_program( gitweb('git_cmd'), qw(cat-file -t), $_[0] ) )[1] };
    return if !defined $main::project || !defined $main::git_dir;
    my @objects = grep { defined } $main::hash, $main::hash_base, $main::hash_parent, $main::hash_parent_base;
    my @off     = grep {
        my $feature = $main::feature{$_};
             $feature->{sub}
          && $feature->{override}
          && ( site_default($_) )[0]
          && !( gitweb( gitweb_get_feature => $_ ) )[0]
    } sort keys %main::feature;
    return (
        path     => $main::git_dir,
        missing  => scalar( first { !$is_there->($_) } @objects ),
        has_file => defined $main::file_name
          && $is_there->( ( $main::hash_base // 'HEAD' ) . ":$main::file_name" ) ? 1 : 0,
        turned_off => "@off", );
}

# The finding for a page that failed.
sub page_fault {
    my ( $site, $outcome, $page ) = @_;
    my $text  = first_line( $outcome->{error} // "$outcome->{status} - $outcome->{message}" );
    my %about = ( page => $page, error => $text, path => $outcome->{path}, object => $outcome->{missing} );
    if ( $outcome->{error} ) {
        return compile_fault( $site, $text ) if $text =~ /startform|^Can't locate \S+\.pm/;
        return
            $text =~ /^Wide character/   ? 'wide-character'
          : $text =~ /^Unknown encoding/ ? 'page-encoding'
          :                                'page-dies', %about;
    }
    my %feature = qw(Blame blame Remote remote_heads Search search Grep grep Pickaxe pickaxe Patch patches);
    if ( my $name = $text =~ /^403 - (\w+) .*(?:not allowed|disabled)/ && $feature{$1} ) {
        return ( $outcome->{turned_off} // '' ) =~ /\b$name\b/ ? 'repository-turns-off' : 'feature-off', %about,
          feature => $name,
          key     => $name =~ tr/_//dr;
    }
    my $known = first { $text =~ $_->[1] } (
        [ 'site-bad-ref',      qr/Invalid ref '/ ],
        [ 'query-format',      qr/Unsupported snapshot/ ],
        [ 'query-disabled',    qr/Snapshot format not allowed/ ],
        [ 'query-no-snapshot', qr/Snapshots not allowed/ ],
        $outcome->{missing} ? [ 'query-object', qr/^404/ ] : (),
        [ 'diff-options', qr/Reading git-diff-tree failed/ ],
        [ 'query-tag',    qr/Unknown tag object/ ],
        [   $outcome->{has_file} ? 'query-action' : 'query-path',
            qr/Cannot find file|No such tree|looking up file|File or directory|Unknown type/
        ],
        [ 'query-no-diff',    qr/Blob diff not found/ ],
        [ 'query-many-diffs', qr/Ambiguous blob diff/ ],
        [ 'query-forks',      qr/No forks found/ ],
        [ 'query-remote',     qr/No remotes found|Remote .* not found/ ],
        [ 'query-short',      qr/At least two characters/ ],
        [ 'query-pattern',    qr/Invalid search regexp/ ],
        [ 'query-wrong',      qr/^400/ ],
        [ 'page-fails',       qr/./ ], );
    return $known->[0], %about;
}

# Sends a harmless value that starts with a dash, to a gitweb that stops before it would run git.
sub check_guard {
    my ( $name, $has_hook ) = @_;
    my $project = defined $name ? 'p=' . CGI::Util::escape($name) . ';' : '';
    wrap(
        dispatch => sub {
            my $may_grep = ( site_default('grep') )[0] || $main::feature{grep}{override};
            send_record( passed => 1 ) if $may_grep    || !defined $main::searchtext;
        } );
    my @queries = ( ( map { "a=commitdiff;$_" } qw(h hb hp hpb) ), 'a=search;st=grep;s' );
    my @open    = grep { records( request( "$project$_=-doctor", $option{timeout} ), 'passed' ) } @queries;
    return if !@open;
    return found(
        $project || !$has_hook ? 'no-guard' : 'guard-unknown',
        parameters => join ', ',
        map { s/.*;//r } @open );
}

# ---------------------------------------------------------------------------- 5. The report

sub read_catalogue {
    my $text = do { local $/ = undef; <DATA> };
    my $rank = 0;
    for my $entry ( grep { /\S/ } split /\n\n+/, $text =~ s/^#.*\n//gmr ) {
        my ( $head, $message, $fix ) = split /\n/, $entry =~ s/\A\n+//r =~ s/\n +/ /gr;
        my ( $id,   $kind,    $url ) = split ' ',  $head;
        $CATALOGUE{$id} = {
            rank      => $rank++,
            url       => $url,
            message   => $message,
            fix       => $fix,
            is_note   => $kind eq 'note',
            is_choice => $kind eq 'choice' };
    }
    close DATA;
    return;
}

# Text that is safe on a terminal, in UTF-8. Other bytes and control characters become \x.. codes.
sub printable {
    my ($text) = @_;
    $text =~ s/([\x80-\xFF])/sprintf '\\x%02X', ord $1/ge if !utf8::is_utf8($text) && !utf8::decode($text);
    $text =~ s/([\p{Cc}\p{Cf}\p{Zl}\p{Zp}])/sprintf ord $1 > 255 ? '\\x{%X}' : '\\x%02X', ord $1/ge;
    utf8::encode($text);
    return $text;
}

# With --redact, a stand-in for a name or a path: the same one wherever it comes up.
sub private {
    my ($text) = @_;
    state %stand_in;
    return $text if !$option{redact} || !defined $text || $text =~ /\A(?:|tgz|tbz2|txz|zip|gravatar|picon|disabled)\z/;
    return $stand_in{$text} //= sprintf '<%s%d>', $text =~ m{^/} ? 'path' : 'name', 1 + keys %stand_in;
}

sub private_value {
    my ($value) = @_;
    return [ map { private_value($_) } @{$value} ]                                 if ref $value eq 'ARRAY';
    return { map { private($_) => private_value( $value->{$_} ) } keys %{$value} } if ref $value;
    return $value if !defined $value || $value eq 'sub { ... }';
    return $value =~ /\A(?:0|-?[1-9]\d{0,3})(?:\.\d*[1-9])?\z/a ? \"$value" : private($value);
}

# Fills in {name}, or {'name'} with the value quoted for a shell.
sub fill {
    my ( $text, $values ) = @_;
    state $is_public =
qr/^(?:bits|count|depth|errno|feature|key|limit|load|mode|parameters|release|seconds|server|setting|variable|version)$/;
    my $value_of = sub {
        my ( $quote, $name ) = @_;
        my $value = $values->{$name} // 'unknown';
        my ($line) = $option{redact} && $name eq 'error' ? $value =~ /( line \d+)/ : ();
        $value = private($value) . ( $line // '' )
          if $name !~ $is_public && !( $name eq 'module' && $value =~ /^(?:CGI|filetest)/ );
        $value = q{'} . ( $value =~ s/'/'\\''/gr ) . q{'}
          if $quote && !$option{redact} && $value !~ m{\A[\w./:@+-]+\z}a;
        return printable($value);
    };
    return $text =~ s/(?<![\w}])\{(')([a-z]+)'\}|\{([a-z]+)\}/$value_of->( $1, $2 \/\/ $3 )/ger;
}

sub report_on {
    my ($site) = @_;
    my ( $state, $server ) = ( $site->{state} // {}, $site->{server} );
    my %common = ( user => $site->{identity}{name} );
    my $docs   = ( $option{docs} // $SITE ) =~ s{/+$}{}r;
    my ( @problems, @notes, %seen, %last, %count );
    for my $finding (
        sort { $CATALOGUE{ $a->{id} }{rank} <=> $CATALOGUE{ $b->{id} }{rank} }
        grep { $CATALOGUE{ $_->{id} // '' } } @{ $site->{findings} } )
    {
        my $entry = $CATALOGUE{ $finding->{id} };
        my %item  = (
            url => $docs . $entry->{url},
            map { $_ => fill( $entry->{$_}, { %common, %{$finding} } ) } qw(message fix) );
        $item{fix} = $CATALOGUE{'groups-changed'}{fix} if $site->{identity}{lacks_groups}{ $finding->{gid} // '' };

        # One unreadable folder, or one missing module, is one problem however it shows.
        next if $seen{ $finding->{blocker} // $finding->{module} // $item{message} }++;
        next if ++$count{ $finding->{id} } > 3 && !defined $option{project};
        push @{ $entry->{is_note} ? \@notes : \@problems }, $last{ $finding->{id} } = \%item;
    }
    $last{$_}{message} .= ' There are ' . ( $count{$_} - 3 ) . ' more like it.'
      for grep { $count{$_} > 3 && !defined $option{project} } keys %count;

    my @files  = @{ $site->{files} // [] };
    my $values = $state->{values} // {};
    my %id     = map {
        $_ => ( grep { $_->{id} eq 'feature-unknown' } @{ $site->{findings} } )
          && /^feature:/
          ? private($_)
          : $_
    } keys %{$values};
    return {
        script  => private( $site->{script} ),
        version => $site->{version},
        git     => { path => private( $state->{git} ), version => $state->{git_version} },
        user    => private( $site->{identity}{name} ),
        server  => $server && { kind => $server->{kind}, map { $_ => private( $site->{$_} ) } qw(name place url log) },
        configFiles  => [ map { private( $_->{path} ) } grep { !$_->{skipped} } @files ],
        skippedFiles =>
          [ map { +{ path => private( $_->{path} ), reason => $_->{skipped} } } grep { $_->{skipped} } @files ],
        values       => { map { $id{$_} => private_value( $values->{$_} ) } keys %{$values} },
        setBy        => { map { $id{$_} => private( $state->{set_by}{$_} ) } keys %{$values} },
        repositories => [
            map {
                +{  name   => private( $_->{name} ),
                    listed => $_->{listed} ? \'true' : \'false',
                    opens  => $_->{opens}  ? \'true' : \'false',
                    reason => $_->{reason}
                      && fill( $CATALOGUE{ $_->{reason}{id} }{message}, { %common, %{ $_->{reason} } } ), }
            } @{ $site->{repositories} // [] }
        ],
        problems => \@problems,
        notes    => \@notes, };
}

# A reference to a string is written as it is: a number, true or false.
sub json {
    my ($value) = @_;
    return 'null'                                              if !defined $value;
    return ${$value}                                           if ref $value eq 'SCALAR';
    return '[' . join( ',', map { json($_) } @{$value} ) . ']' if ref $value eq 'ARRAY';
    return '{' . join( ',', map { json($_) . ':' . json( $value->{$_} ) } sort keys %{$value} ) . '}' if ref $value;
    utf8::decode($value);
    $value =~ s/(["\\])/\\$1/g;
    $value =~ s/([^\x00-\x{FFFF}])/chr( 0xD7C0 + ( ord($1) >> 10 ) ) . chr( 0xDC00 + ( ord($1) & 0x3FF ) )/ge;
    return '"' . ( $value =~ s/([^ -~])/sprintf '\\u%04x', ord $1/ger ) . '"';
}

sub as_perl {
    my ($value) = @_;
    return '[' . join( ', ', map { as_perl($_) } @{$value} ) . ']' if ref $value eq 'ARRAY';
    return '{' . join( ', ', map { "$_ => " . as_perl( $value->{$_} ) } sort keys %{$value} ) . '}'
      if ref $value eq 'HASH';
    return ref $value ? ${$value} : !defined $value ? 'undef' : $value eq 'sub { ... }' ? $value : qq{"$value"};
}

sub as_text {
    my ( $report, $number, $count )  = @_;
    my ( $server, $git,    $values ) = @{$report}{qw(server git values)};
    my @lines = (
        $count > 1 ? "Site $number of $count" : 'Installation',
        "  gitweb     $report->{script}, release " . ( $report->{version} // 'unknown' ),
        $git->{version} ? "  git        $git->{path}, release $git->{version}"                                 : (),
        $server         ? "  server     " . join( ', ', grep { defined } @{$server}{qw(kind name url place)} ) : (),
        "  user       $report->{user}",
        $server
        ? '  error log  '
          . ( $server->{log} // "not named in the files read; try --server-config with the server's main file" )
        : (),
        '',
        'Configuration files',
        ( map { "  reads  $_" } @{ $report->{configFiles} } ),
        ( map { "  skips  $_->{path}: $_->{reason}" } @{ $report->{skippedFiles} } ), );
    push @lines, '', 'Settings that differ from the default' if %{$values};
    for my $file ( unique( @{ $report->{configFiles} }, '' ) ) {
        my @ids = sort grep { ( $report->{setBy}{$_} // '' ) eq $file } keys %{$values} or next;
        push @lines, '  ' . ( $file ? "in $file" : 'while gitweb answers, as by $per_request_config' );
        for my $id (@ids) {
            my $name = $id =~ s/^feature:([^:]+)$/\$feature{'$1'}{'default'}/r =~
              s/^feature:(.+):override$/\$feature{'$1'}{'override'}/r;
            push @lines, "    $name = "
              . ( $id =~ /^[@%]/ ? as_perl( $values->{$id} ) =~ s/^.(.*).$/($1)/sr : as_perl( $values->{$id} ) );
        }
    }

    my @repositories = @{ $report->{repositories} };
    my @shown        = grep { $_->{reason} || @repositories <= 20 } @repositories;
    push @lines, '', 'Repositories' if @repositories;
    for my $repository (@shown) {
        my ( $listed, $opens ) = map { ${$_} eq 'true' } @{$repository}{qw(listed opens)};
        push @lines,
            "  $repository->{name}: "
          . ( $listed ? 'listed' : 'not listed' ) . ', '
          . ( $opens  ? 'opens'  : 'does not open' );
        push @lines, "    $repository->{reason}" if $repository->{reason};
    }
    push @lines, '  ' . ( @repositories - @shown ) . ( @shown ? ' more' : '' ) . ' are listed and open'
      if @shown < @repositories;

    my ( $problems, $notes ) = @{$report}{qw(problems notes)};
    my $item = sub { ( "  $_[0] $_[1]{message}", "     Fix: $_[1]{fix}", "     See: $_[1]{url}" ) };
    push @lines, '', 'Notes', map { $item->( '- ', $_ ) } @{$notes} if @{$notes};
    push @lines, '', @{$problems} ? 'Problems, root cause first' : 'No problems found.',
      map { $item->( $_ + 1 . '.', $problems->[$_] ) } keys @{$problems};
    push @lines, '', 'Each "See" is a path on the site that this file came from. --docs URL makes it a full link.'
      if $number == $count && grep { $_->{url} =~ m{^/} } @{$problems}, @{$notes};
    return join '', map { printable($_) . "\n" } @lines;
}

exit doctor(@ARGV);

__DATA__
# ---------------------------------------------------------------------------- 6. Findings
#
# Each has an id, a kind and a page; then its message; then its fix. An indented line continues the
# one above. The report keeps this order, so a cause stands above what follows from it.
# A "choice" explains a hidden repository, and is a problem only when PROJECT asks about that one.

# ---- The web server

no-site problem /errors/not-found-on-the-server/#the-script-is-not-there
{server} runs, but nothing in {file} or its includes leads to gitweb.
Enable the site, as with a link in sites-enabled. If another server runs gitweb, give --server-config FILE.

apache-no-cgi-module problem /errors/script-source-shown/#apache-has-no-cgi-handler
Apache has loaded no CGI module, so it does not run gitweb.
Run "a2enmod cgid", or load mod_cgid, and restart Apache.

script-missing problem /errors/not-found-on-the-server/#the-script-is-not-there
{place} leads to {script}, which does not exist.
Install gitweb, or correct the path.

script-folder problem /errors/apache-forbidden/#a-directory-is-closed
{user} has no permission to reach the script: {blocker} has mode {mode} and owner {owner}.
chmod a+{bits} {'blocker'}

apache-denied problem /errors/apache-forbidden/#access-is-not-granted
Apache denies access to {folder}.
Put "Require all granted" in <Directory {folder}>.

apache-no-handler problem /errors/script-source-shown/#apache-has-no-cgi-handler
Apache has no CGI handler for the script, and sends its source.
Put "AddHandler cgi-script .cgi" in <Directory {folder}>.

apache-no-execcgi problem /errors/apache-forbidden/#scripts-may-not-run-there
Apache may not run scripts in {folder}: ExecCGI is off.
Put "Options +ExecCGI" in <Directory {folder}>.

apache-no-links problem /errors/apache-forbidden/#links-may-not-be-followed
FollowSymLinks is off in {folder}, so Apache refuses a link or a RewriteRule there.
Add FollowSymLinks to the Options of <Directory {folder}>.

apache-no-index problem /errors/apache-forbidden/#the-script-is-not-the-index
The script is not its directory's index, so only URLs that end in {name} reach it.
Put "DirectoryIndex {name}" in the Directory block.

lighttpd-no-cgi problem /errors/script-source-shown/#lighttpd-has-no-cgi-assignment
No cgi.assign covers the script, so lighttpd does not run it.
Add: cgi.assign = ( ".cgi" => "" )

lighttpd-no-cgi-module problem /errors/script-source-shown/#lighttpd-has-no-cgi-assignment
lighttpd has not loaded mod_cgi, so it ignores cgi.assign.
Add: server.modules += ( "mod_cgi" )

lighttpd-no-index problem /errors/not-found-on-the-server/#lighttpd-has-no-index-file
index-file.names lacks the script, so only URLs that end in {name} reach it.
Add: index-file.names = ( "{name}" )

nginx-sends-script problem /errors/script-source-shown/#nginx-serves-the-directory
{place} has nginx send the script as a file, and nothing runs it.
Let "root" cover only static/, and pass pages to fcgiwrap.

socket-missing problem /errors/nginx-bad-gateway/#the-socket-is-not-there
{server} passes requests to the socket {socket}, which does not exist.
Run "systemctl enable --now fcgiwrap.socket", or name the socket that fcgiwrap opens.

socket-silent problem /errors/nginx-bad-gateway/#the-socket-is-not-there
{server} passes requests to {socket}, where nothing listens.
Start fcgiwrap, or name the socket that it opens.

socket-unreadable problem /errors/nginx-bad-gateway/#the-socket-is-closed-to-nginx
{server} runs as {name}, who has no permission to use the socket: {blocker} has mode {mode} and owner {owner}.
Give that user or its group write access to {socket}.

fastcgi-script-unnamed problem /errors/nginx-bad-gateway/#the-script-is-not-found
{place} passes no SCRIPT_FILENAME, so fcgiwrap finds no script.
Set SCRIPT_FILENAME to {script}.

fastcgi-script-wrong problem /errors/nginx-bad-gateway/#the-script-is-not-found
{place} passes {path} as SCRIPT_FILENAME, and no script is there.
Set SCRIPT_FILENAME to {script}, above any include that sets it too.

fastcgi-script-folder problem /errors/nginx-bad-gateway/#the-script-is-not-found
{user} has no permission to reach the script: {blocker} has mode {mode} and owner {owner}.
chmod a+{bits} {'blocker'}

fastcgi-script-mode problem /errors/nginx-bad-gateway/#the-script-is-not-found
The script {script} is not executable, or not readable, for {user}.
chmod a+rx {'script'}

# ---- The script and Perl

script-mode problem /errors/end-of-script-output/#the-script-is-not-executable
The script {script} is not executable, or not readable, for {user}.
chmod a+rx {'script'}

script-line-ends problem /errors/end-of-script-output/#the-first-line-names-no-perl
The script has Windows line ends, so its first line names no Perl.
sed -i 's/\r$//' {'script'}

script-no-perl problem /errors/end-of-script-output/#the-first-line-names-no-perl
The script is started with "{line}", which is no Perl that {user} can run.
sed -i '1s|.*|#!/usr/bin/perl|' {'script'}

module-cgi problem /errors/missing-perl-module/#the-cgi-module-is-not-installed
{perl} lacks the module {module}.
Install libcgi-pm-perl on Debian, or perl-CGI on Fedora.

module-core problem /errors/missing-perl-module/#part-of-perl-is-not-installed
{perl} lacks the module {module}, which is part of Perl.
Install perl on Debian, or 'perl({module})' on Fedora.

module-fastcgi problem /errors/missing-perl-module/#the-fastcgi-module-is-not-installed
{perl} lacks the module {module}, which gitweb needs under FastCGI.
Install libcgi-fast-perl on Debian.

script-old problem /errors/old-script/#the-script-is-an-old-copy
The script is from Git {version}, too old for this Perl: {error}
Replace {script} with a link to the packaged script.

script-too-old problem /errors/old-script/#the-script-is-an-old-copy
The script is from Git {version}, too old for the doctor to examine.
Replace it with a link to the packaged script.

script-broken problem /errors/old-script/#the-script-is-an-old-copy
The script does not compile: {error}
Replace {script} with the packaged script.

# ---- Reading the configuration

lighttpd-no-setenv problem /errors/configuration-not-loaded/#the-server-does-not-pass-the-name
lighttpd has not loaded mod_setenv, so GITWEB_CONFIG does not reach gitweb.
Add, above mod_cgi: server.modules += ( "mod_setenv" )

nginx-hides-config problem /errors/configuration-not-loaded/#the-server-does-not-pass-the-name
{place} names {file} in GITWEB_CONFIG, but the location has fastcgi_param lines of its own, so nginx does not pass it.
Move that line into the location.

config-unreadable problem /errors/configuration-not-loaded/#the-file-is-unreadable
{user} has no permission to read the configuration {file}: {blocker} has mode {mode} and owner {owner}.
chmod a+{bits} {'blocker'}

config-renamed problem /errors/configuration-not-loaded/#the-file-is-missing
The configuration {file} does not exist, but {saved} does: a package update has renamed it.
mv {'saved'} {'file'}

config-superseded problem /errors/configuration-not-loaded/#the-file-is-missing
A package update has replaced {file}. The old file, with another $projectroot, is now {saved}.
Compare the two, then: mv {'saved'} {'file'}

config-missing problem /errors/configuration-not-loaded/#the-file-is-missing
GITWEB_CONFIG names {file}, which does not exist.
Correct the path in the web server's configuration, or create the file.

config-directory problem /errors/configuration-not-loaded/#the-file-is-missing
The configuration {file} is a directory.
Put a file there, or correct GITWEB_CONFIG.

config-bare-name problem /errors/configuration-not-loaded/#the-file-is-named-without-a-path
{file} is named without a path, so Perl does not load it.
Name it by its full path, in GITWEB_CONFIG or in the line that loads it. Or remove it.

syntax-quotes problem /errors/configuration-syntax/#the-quotes-are-typographic
{file} has a character that is not Perl: {error}
Type plain quotes in place of typographic ones.

syntax-unclosed problem /errors/configuration-syntax/#a-quote-or-bracket-is-not-closed
{file} has a syntax error: {error}
Close the quote or bracket. It may be far above that line.

syntax-semicolon problem /errors/configuration-syntax/#a-semicolon-is-missing
{file} has a syntax error: {error}
Look at that line and the one before it. Most often a semicolon is missing.

syntax-strict problem /errors/configuration-syntax/#a-name-is-not-declared
{file} does not compile: {error}
Put "our" before the setting, or single quotes round a string that has an @.

config-module problem /errors/configuration-stops/#it-needs-a-module
{file} needs a module that Perl lacks: {error}
Install the module for the system's Perl, or remove the line.

config-replaced problem /errors/configuration-value/#the-whole-feature-was-replaced
{file} fails: {error}
Look for an earlier line that assigns to a feature without its 'default' key.

config-dies problem /errors/configuration-stops/#it-dies
{file} dies: {error}
Correct or remove the line that fails.

config-exits problem /errors/configuration-stops/#it-exits
{file} exits, so gitweb never sends its page.
Remove the "exit" or "exec". To leave the file early, write "return 1;".

config-silences problem /errors/configuration-stops/#it-exits
gitweb runs, but prints no page.
Look for a line of the configuration that closes or redirects STDOUT.

config-hangs problem /errors/configuration-stops/#it-hangs
{file} hangs: it did not finish in {seconds} seconds.
Look for a loop, or for a program, lock or network disk that it waits for.

config-leftover problem /errors/configuration-not-loaded/#the-configuration-looked-for-a-missing-file
{file} leaves the system error "{errno}" behind, and this gitweb stops at that.
End the file with: $! = 0;

config-prints problem /errors/end-of-script-output/#the-configuration-prints-something
The configuration prints "{text}" before gitweb's headers.
Remove the "print", or use "warn".

# ---- Values

feature-replaced problem /errors/configuration-value/#the-whole-feature-was-replaced
The whole feature {feature} was replaced.
Change that line to: $feature{'{feature}'}{'default'} = [...];

feature-not-list problem /errors/configuration-value/#a-default-is-not-a-list
The default of the feature {feature} is not a list.
Put the value in square brackets, as in: $feature{'{feature}'}{'default'} = [1];

hook-not-code problem /errors/configuration-value/#the-hook-is-not-code
$export_auth_hook is "{value}", which is not code.
Write: our $export_auth_hook = sub { ... };

site-bad-ref problem /errors/invalid-ref/#the-site-has-a-bad-name
Every page fails: {error}
Name a directory under refs/, with no *, space or slash at its end.

git-missing problem /errors/cannot-run-git/#the-path-of-git-is-wrong
$GIT is {git}, which does not exist.
our $GIT = "{better}";

git-not-runnable problem /errors/cannot-run-git/#git-may-not-be-run
$GIT is {git}, which {user} cannot run as git.
our $GIT = "{better}";

git-broken problem /errors/cannot-run-git/#git-may-not-be-run
{git} fails as soon as it starts: {error}
Correct the file that it names.

load-limit problem /errors/load-too-high/#the-limit-is-too-low
$maxload counts as {limit} and the load is {load}, so gitweb refuses every request.
Raise the limit, or write: our $maxload = undef;

load-high problem /errors/load-too-high/#the-machine-is-busy
The load is {load}, above $maxload of {limit}, so gitweb refuses every request.
Find what keeps the machine busy, or raise the limit.

list-hangs problem /errors/configuration-stops/#it-hangs
The project list hangs for {seconds} seconds at {path}.
Look at $export_auth_hook, and at the disk that this repository is on.

list-exits problem /errors/configuration-stops/#it-exits
gitweb exits while it lists the projects, at {path}.
Remove the "exit" or "exec" from $export_auth_hook.

# ---- An empty list

root-unreadable problem /errors/no-projects-found/#a-directory-is-closed
{user} has no permission to read the repositories in {root}: {blocker} has mode {mode} and owner {owner}.
chmod a+{bits} {'blocker'}

root-with-my problem /errors/no-projects-found/#the-root-is-wrong
{file} declares $projectroot with "my", so gitweb keeps its default, {root}, which holds no repository.
Write "our" in place of "my".

root-misspelt problem /errors/no-projects-found/#the-root-is-wrong
{file} sets {name} and not $projectroot, so gitweb keeps its default, {root}, which holds no repository.
Correct the name.

root-unset problem /errors/no-projects-found/#the-root-is-wrong
No file that gitweb reads sets $projectroot, and its default, {root}, holds no repository.
In such a file, write: our $projectroot = "/the/folder/of/your/repositories";

root-missing problem /errors/no-projects-found/#the-root-is-wrong
$projectroot is {root}, which is not a directory.
In {file}, name the directory that holds the repositories.

root-empty problem /errors/no-projects-found/#the-root-is-wrong
$projectroot is {root}, which holds no repository.
In {file}, name the directory that holds the repositories.

root-is-repository problem /errors/no-projects-found/#the-root-is-itself-a-repository
$projectroot is {root}, which is itself a repository.
our $projectroot = "{parent}";

root-is-git-directory problem /errors/no-such-projects-found/#the-root-is-a-git-directory
$projectroot is {root}, which is itself a repository, and gitweb takes a part of it for a project.
our $projectroot = "{parent}";

list-unreadable problem /errors/no-projects-found/#the-list-names-no-repository
{user} has no permission to read $projects_list, {list}: {blocker} has mode {mode} and owner {owner}.
chmod a+{bits} {'blocker'}

list-missing problem /errors/no-projects-found/#the-list-names-no-repository
$projects_list is {list}, which does not exist.
Create the file, or remove the setting to list every repository.

list-names-none problem /errors/no-projects-found/#the-list-names-no-repository
$projects_list is {list}, which names no repository in {root}.
Write one path on each line, relative to the root, such as hello.git.

none-marked problem /errors/no-projects-found/#no-repository-is-exported
No repository has the marker file {marker}, which $export_ok asks for.
For each one to publish: touch {'path'}/{'marker'}

none-passes-hook problem /errors/no-projects-found/#no-repository-is-exported
$export_auth_hook refuses every repository, such as {name}.
Correct the hook. If it depends on who has logged in, run the doctor with --visitor NAME.

all-too-deep problem /errors/no-projects-found/#the-repositories-lie-too-deep
$project_maxdepth is {limit}, and the repositories are deeper, such as {name}.
our $project_maxdepth = {depth};

# ---- One repository

name-plus problem /errors/no-such-project/#the-name-has-a-plus-sign
A + in a URL or in $projects_list stands for a space, so {near} was read as "{name}".
Write each + as %2B.

name-escaped problem /errors/no-such-project/#the-address-was-escaped
The semicolons of the URL were escaped, so gitweb looks for a project called {name}.
Separate the parameters with & instead.

name-near problem /errors/no-such-project/#the-name-is-not-the-path
No repository is called {name}. There is one called {near}.
Use the exact path below $projectroot: {near}

name-wrong problem /errors/no-such-project/#the-name-is-not-the-path
No repository is called {name}: {path} is none.
Use the exact path below $projectroot.

name-not-utf8 problem /errors/no-such-project/#the-name-is-not-the-path
The name of {name} is not UTF-8, so gitweb lists it but cannot open it.
Rename the directory.

repository-unreadable problem /errors/no-such-project/#the-repository-is-closed
{user} has no permission to enter {name}: {blocker} has mode {mode} and owner {owner}.
chmod a+{bits} {'blocker'} && chmod -R a+rX {'path'}  # for all local users

folder-unreadable problem /errors/no-projects-found/#a-directory-is-closed
{user} has no permission to list the folder of {name}: {blocker} has mode {mode} and owner {owner}.
chmod a+rx {'blocker'}

folder-unseen problem /errors/no-projects-found/#a-directory-is-closed
{user} has no permission to look for repositories in {blocker} (mode {mode}, owner {owner}).
If it holds any to publish: chmod a+rx {'blocker'}

files-unreadable problem /errors/no-such-projects-found/#the-files-are-unreadable
git fails in {name}, since {user} has no permission to read {blocker} (mode {mode}, owner {owner}).
chmod -R a+rX {'path'} && git --git-dir={'path'} config core.sharedRepository 0644  # for all local users

objects-unreadable problem /errors/reading-tree-failed/#the-objects-are-unreadable
Part of {name} is missing, since {user} has no permission to read {blocker} (mode {mode}, owner {owner}).
chmod -R a+rX {'path'} && git --git-dir={'path'} config core.sharedRepository 0644  # for all local users

git-refuses problem /errors/no-such-projects-found/#the-repository-is-damaged
git fails in {name}: {error}
Restore what is missing. This looks for damage: git --git-dir={'path'} fsck

no-marker choice /errors/no-such-project/#the-repository-is-hidden
{name} lacks the marker file {marker}, which $export_ok asks for.
touch {'path'}/{'marker'}

not-in-list-strict choice /errors/no-such-project/#the-repository-is-hidden
{name} is not in the list {list}, and $strict_export is on.
echo {'line'} >> {'list'}

not-in-list choice /errors/no-projects-found/#the-list-names-no-repository
{name} is not in the list {list}.
echo {'line'} >> {'list'}

too-deep choice /errors/no-projects-found/#the-repositories-lie-too-deep
{name} is at depth {depth}, and $project_maxdepth is {limit}.
our $project_maxdepth = {depth};

hook-refuses choice /errors/no-such-project/#the-repository-is-hidden
The hook in $export_auth_hook refuses {name}.
Change the hook, or what it tests. If it depends on who has logged in, run the doctor with --visitor NAME.

hook-wants-login choice /errors/no-such-project/#the-repository-is-hidden
The hook in $export_auth_hook refuses {name} to a visitor who has not logged in.
Run the doctor with --visitor NAME.

not-searched choice /errors/no-projects-found/#the-list-names-no-repository
gitweb's search of {list} does not reach {name}.
Check $projects_list, and that no folder above the repository has a file called HEAD.

git-fails choice /errors/cannot-run-git/#the-path-of-git-is-wrong
gitweb cannot run git.
Correct $GIT.

repository-bad-ref problem /errors/invalid-ref/#the-repository-has-a-bad-name
Every page of {name} fails: {error}
Correct gitweb.extraBranchRefs in {path}/config.

repository-refused problem /errors/no-such-project/#the-repository-is-hidden
{name} is on the list, but its pages answer: {error}
Look at $export_auth_hook, and at anything else that tests the request.

head-missing problem /errors/reading-tree-failed/#head-names-a-missing-branch
HEAD of {name} names the branch {branch}, which does not exist.
git --git-dir={'path'} symbolic-ref HEAD {'other'}

repository-empty choice /errors/reading-tree-failed/#the-repository-is-empty
{name} is empty.
Push a branch to it.

ownership problem /errors/dubious-ownership/#another-user-owns-the-repository
A clone of {name} over HTTP fails with "dubious ownership": {owner} owns it, and git runs as {user}.
git config --system --add safe.directory {'real'}

list-entry-wrong problem /errors/no-projects-found/#the-list-names-no-repository
The list {list} names {name}, but {path} is no repository.
Correct or remove the line. A space in a name is written %20.

# ---- Pages

nginx-no-query problem /guides/nginx/#every-link-shows-the-project-list
{place} passes no QUERY_STRING, so every link shows the project list.
Add to that location: include fastcgi_params;

diff-options problem /errors/diff-failed/#an-option-is-wrong
git refuses to make a diff, so {page} fails.
Give each option in @diff_opts as an item of its own, as in ("-M", "-C").

encoding-unknown problem /errors/configuration-value/#the-encoding-is-unknown
$fallback_encoding is "{value}", which Perl does not know. Pages with text that is not UTF-8 fail.
our $fallback_encoding = "cp1252";

page-encoding problem /errors/configuration-value/#the-encoding-is-unknown
{page} fails: {error}
our $fallback_encoding = "cp1252";

wide-character problem /errors/wide-character/#an-address-cannot-be-hashed
{page} breaks off at an email address that gitweb cannot hash for Gravatar.
Turn the avatar feature off, for the site or for this repository.

page-dies problem /errors/configuration-stops/#it-dies
Perl stops on {page}: {error}
Look at that line, and at the settings or hooks that it uses.

html-not-xml problem /errors/xml-parsing-error/#your-html-is-not-xml
{file} is not well-formed XML, so browsers stop at it: {fault}
Close every tag, quote every attribute, and write &amp; for & and &#169; for &copy;.

binary-name problem /errors/xml-parsing-error/#a-binary-file-has-an-ampersand-in-its-name
{page} is not well-formed XML: {line}
Give such paths the attribute "diff" in the repository's info/attributes.

snapshot-none problem /errors/snapshot-not-allowed/#no-format-is-left
The snapshot format "{format}" is unknown or disabled, and no other is left.
$feature{'snapshot'}{'default'} = ['tgz'];

snapshot-disabled problem /errors/snapshot-not-allowed/#the-format-is-disabled
The snapshot format {format} is in the feature's list, but disabled.
$known_snapshot_formats{'{format}'}{'disabled'} = 0;

snapshot-unknown problem /errors/snapshot-not-allowed/#the-format-is-not-offered
The snapshot format "{format}" is unknown.
Use tgz, tbz2, txz or zip.

highlight-missing problem /errors/cannot-run-git/#the-highlighter-is-missing
Highlighting is on, but {user} cannot run {program}, so files are shown empty.
Install highlight, and give its full path in $highlight_bin.

compressor-missing problem /errors/cannot-run-git/#the-compressor-is-missing
{user} cannot run {program}, so snapshots in the format {format} are empty.
Install that program, or take the format out of the snapshot feature.

stylesheet-run problem /errors/end-of-script-output/#apache-runs-the-static-files
Apache tries to run the stylesheet {file} as a program.
Use Alias with "AddHandler cgi-script .cgi", not ScriptAlias or SetHandler on the whole directory.

stylesheet-unreadable problem /errors/not-found-on-the-server/#the-stylesheet-is-not-served
The web server has no permission to read the stylesheet {file}: {blocker} has mode {mode} and owner {owner}.
chmod a+{bits} {'blocker'}

stylesheet-passed problem /errors/not-found-on-the-server/#the-stylesheet-is-not-served
Pages ask for the stylesheet {url}, and {place} passes that URL to gitweb.
Add a location that serves gitweb's static directory.

stylesheet-missing problem /errors/not-found-on-the-server/#the-stylesheet-is-not-served
Pages ask for the stylesheet {url}, which leads to {file}, and no file is there.
Serve gitweb's static directory at that URL, or correct @stylesheets.

# ---- The page of --query

repository-turns-off problem /errors/feature-is-off/#the-repository-has-it-off
The repository turns the feature {feature} off.
git --git-dir={'path'} config --unset gitweb.{key}

feature-off problem /errors/feature-is-off/#the-site-has-it-off
The feature {feature} is off.
$feature{'{feature}'}{'default'} = [1];

query-format problem /errors/snapshot-not-allowed/#the-format-is-not-offered
{page} asks for a snapshot format that is not offered.
Add it to $feature{'snapshot'}{'default'}.

query-disabled problem /errors/snapshot-not-allowed/#the-format-is-disabled
{page} asks for a snapshot format that is disabled.
Set its 'disabled' to 0 in %known_snapshot_formats.

query-no-snapshot problem /errors/snapshot-not-allowed/#no-format-is-left
The site or the repository offers no snapshot format.
Look at $feature{'snapshot'}{'default'}, and at the repository's gitweb.snapshot.

query-object problem /errors/unknown-commit-object/#the-repository-lacks-the-object
The repository has nothing called {object}.
Push it, or correct the URL.

query-tag problem /errors/unknown-commit-object/#the-tag-is-lightweight
{page} names no annotated tag.
Leave a=tag out of the URL.

query-path problem /errors/cannot-find-file/#the-path-is-not-in-that-commit
{page} names a path that the commit lacks.
Correct the path, or name a commit that has it in hb.

query-action problem /errors/cannot-find-file/#the-action-does-not-suit-the-path
{page} asks for a directory as a file, or for a file as a directory.
Leave the parameter a out of the URL.

query-no-diff problem /errors/diff-failed/#the-file-did-not-change
{page} asks for the diff of a file that did not change.
Use a=history to find the commits that changed it.

query-many-diffs problem /errors/diff-failed/#several-files-match
{page} matches more than one file.
Use a=commitdiff.

query-forks problem /errors/no-forks-or-remotes/#the-forks-are-elsewhere
The repository has no forks where gitweb looks.
Put the forks of hello.git in the directory hello/ beside it.

query-remote problem /errors/no-forks-or-remotes/#the-remote-is-not-configured
The repository's config has no such remote.
Add it with "git remote add".

query-short problem /errors/search-text/#the-text-is-too-short
The search text has fewer than two characters.
Tick "re", and put the character in brackets.

query-pattern problem /errors/search-text/#the-pattern-is-not-valid
The search text is not a valid regular expression.
Untick "re", or correct the pattern.

query-wrong problem /errors/bad-address/
{page} answers: {error}
Correct the URL.

page-fails problem /errors/
gitweb's answer for {page} is: {error}
Look the message up.

# ---- Faults that leave the pages working

nginx-also-sends-script problem /errors/script-source-shown/#nginx-serves-the-directory
{place} has nginx send the script's source to whoever asks for it by name.
Let "root" cover only static/.

mod-perl-error-page problem /errors/mod-perl/#apache-adds-its-error-page
Under mod_perl, Apache adds its own error page to gitweb's, which browsers then refuse.
Add ErrorDocument 404 " " to gitweb's block, and the same for 400, 403, 500 and 503.

setting-my problem /errors/configuration-not-loaded/#a-setting-is-declared-with-my
{file} declares {setting} with "my", which does not change the setting.
Write "our".

key-ignored problem /errors/feature-is-off/#the-key-is-ignored
{name} sets gitweb.{key}, which gitweb ignores, since the site does not allow it.
$feature{'{feature}'}{'override'} = 1;

feature-no-key problem /errors/perl-warnings/#the-feature-has-no-repository-key
The feature {feature} has 'override' set, but no repository can override it. gitweb logs a warning.
Remove that, and set only $feature{'{feature}'}{'default'}.

avatar-empty problem /errors/perl-warnings/#the-avatar-list-is-empty
The avatar feature has an empty list, so each request logs a warning.
$feature{'avatar'}{'default'} = [''];

list-blank-line problem /errors/perl-warnings/#the-project-list-has-a-blank-line
{list} has a blank line, so the project list logs a warning.
sed -i '/^[[:space:]]*$/d' {'list'}

locale-missing problem /errors/perl-warnings/#the-locale-is-not-installed
The server passes {variable}={value}, a locale that is not installed, so each request logs a warning.
Set it to C in the server's environment.

doctor-failed problem /guides/troubleshooting/
The doctor could not finish: {error}
Read the web server's error log, and run gitweb by hand.

# ---- Risks

no-guard note /guides/security/#refuse-values-that-start-with-a-dash
No guard refuses values that start with a dash ({parameters}), and Git would take them for options.
Add the guard to the configuration.

writable note /guides/permissions/
{user} may write to {count} of the repositories, such as {name}. gitweb needs only to read.
Unless people push over HTTP, give the repositories to another user.

not-strict note /guides/hiding-repositories/
$projects_list is a file and $strict_export is off, so a repository that is left off it still opens ({count} now).
our $strict_export = 1;

config-leftover-later note /errors/configuration-not-loaded/#the-configuration-looked-for-a-missing-file
{file} leaves the system error "{errno}" behind. From Git 2.44, gitweb stops at that.
End the file with: $! = 0;

setting-unknown note /guides/troubleshooting/#a-setting-has-no-effect
{file} sets {name}, which this gitweb does not read.
Check its spelling and its first character.

feature-unknown note /guides/troubleshooting/#a-setting-has-no-effect
This gitweb has no feature called {name}.
Check its spelling, and the release that added it.

config-unreached note /errors/configuration-not-loaded/#the-server-does-not-pass-the-name
{place} names {file} in GITWEB_CONFIG, but that line does not apply to this gitweb.
If it should, move it into the block of the script.

include-missing note /guides/troubleshooting/#a-setting-has-no-effect
{by} loads {file}, which does not exist.
Correct the path, or remove the line.

html-unread note /guides/troubleshooting/#a-setting-has-no-effect
{setting} names {file}, which {user} cannot read, so pages go without it.
Give the file's full path, and make it readable.

fork note /features/forks/
{name} is a fork, so it is listed on its parent's page and not on the front page.
Move it, or turn the forks feature off.

versions-differ note /errors/old-script/#the-script-is-an-old-copy
The script is from Git {version}, and git is {release}. Upgrades may be missing a copy of the script.
Link to the packaged script.

stock-site note /guides/inherited-server/#more-than-one-site
{place} also publishes gitweb, at {url}. That comes with the package, so the doctor skipped it.
Turn it off if you do not want it.

groups-changed note /guides/permissions/#open-it-to-the-web-server-only
{user} is in a group that the running server lacks.
Restart the server, or fcgiwrap, so that it gets its user's new group.

page-slow note /guides/public-server-load/
{page} took more than {seconds} seconds, so the doctor tried no more pages.
Raise --timeout to wait longer.

# ---- What the doctor could not find out

none-without-login note /guides/inherited-server/#when-the-doctor-cannot-tell
The site asks for a login, and $export_auth_hook shows no repository without one.
Run the doctor with --visitor NAME.

guard-unknown note /guides/security/#refuse-values-that-start-with-a-dash
The doctor opened no repository, so it cannot tell whether a guard refuses values that start with a dash.
Run it again with the PROJECT or the --visitor of one that opens.

other-user note /guides/inherited-server/#when-the-doctor-cannot-tell
gitweb runs as {name} and the doctor as {you}, so permissions may differ.
Run the doctor as root, and it becomes that user.

unknown-user note /guides/inherited-server/#when-the-doctor-cannot-tell
The doctor ran as {you} and cannot tell which user gitweb runs as, so permissions may differ.
Run it as root, with --user NAME.

user-assumed note /guides/inherited-server/#when-the-doctor-cannot-tell
The doctor cannot tell who runs the FastCGI program, and took {user}, who runs {server}.
If that is wrong, give --user NAME.

no-server-or-config note /guides/inherited-server/#when-the-doctor-cannot-tell
The doctor found no web server that runs this gitweb, so it knows neither its GITWEB_CONFIG nor its error log.
Give --server-config FILE, or --config FILE.

no-server note /guides/inherited-server/#when-the-doctor-cannot-tell
The doctor found no web server that runs gitweb with this configuration, so it checked none and knows no error log.
Give --server-config FILE.

not-running note /guides/inherited-server/#when-the-doctor-cannot-tell
The doctor sees no {server} running with this configuration.
Start it, or name the file of the server that does run with --server-config FILE.

socket-missing-too note /errors/nginx-bad-gateway/#the-socket-is-not-there
{server} would pass requests to the socket {socket}, which does not exist.
Run "systemctl enable --now fcgiwrap.socket", or name the socket that fcgiwrap opens.

script-unknown note /guides/inherited-server/#when-the-doctor-cannot-tell
{place} passes {path} as the script, which depends on the request. The doctor took {script}.
If that is wrong, give --script FILE.

config-unknown note /guides/inherited-server/#when-the-doctor-cannot-tell
{place} passes {value} as GITWEB_CONFIG, which depends on the request.
Give --config FILE.

route-unknown note /guides/inherited-server/#when-the-doctor-cannot-tell
{place} sets GITWEB_CONFIG, but the doctor cannot follow a URL to the script. It took {script}.
If that is wrong, give --script FILE.

include-unread note /guides/inherited-server/#when-the-doctor-cannot-tell
The doctor cannot read {path}, a part of the server's configuration: {error}
Run it as root, or give --config FILE.

server-garbled note /guides/inherited-server/#when-the-doctor-cannot-tell
The doctor cannot understand a part of {file} or its includes.
Test it with the server's own check, such as "nginx -t" or "apachectl configtest".

include-shell note /guides/inherited-server/#when-the-doctor-cannot-tell
{place} includes the output of a command, which the doctor does not run.
If that sets GITWEB_CONFIG, give --config FILE.

other-perl note /errors/missing-perl-module/
The script's first line names {perl}, which cannot compile it: {error}
If the server starts the script by that line, install the module for that Perl.

search-cut-short note /guides/inherited-server/#when-the-doctor-cannot-tell
The search of {root} took too long, so repositories that gitweb does not list may be missing here.
Raise --timeout, or name a PROJECT.
